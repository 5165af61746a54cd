import { createHash } from 'node:crypto';

/** Stands for all that decides what the parts of a run share. Letters only, since digits might be masked. */
export function workDigestOf(...facts: unknown[]): string {
  const hex = createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 20);
  return hex.replace(/\d/g, (digit) => 'ghjkmnpqrs'.charAt(Number(digit)));
}
