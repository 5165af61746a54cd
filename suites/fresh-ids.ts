import { createHash } from 'node:crypto';
import type { Trial } from './trial.js';

const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
/** The hyphens, the version and the variant. A broken case may depend on any of them. */
const KEPT = new Set([8, 13, 14, 18, 19, 23]);

function renewed(uuid: string, salt: string): string {
  const digits = createHash('sha256').update(`${salt}/${uuid.toLowerCase()}`).digest('hex');
  const fresh = [...uuid].map((character, index) => (KEPT.has(index) ? character : digits[index])).join('');
  return /[A-F]/.test(uuid) ? fresh.toUpperCase() : fresh;
}

export function withFreshUuids<Value>(value: Value, salt: string): Value {
  const fresh = new Map<string, string>();
  const renew = (uuid: string): string => fresh.get(uuid) ?? (fresh.set(uuid, renewed(uuid, salt)).get(uuid) as string);
  return JSON.parse(JSON.stringify(value).replace(UUID, renew)) as Value;
}

/**
 * The same trial with every UUID exchanged for another. A system that remembers would take a shrunk or
 * repeated trial for a duplicate, and answer as it did the first time.
 */
export function withFreshIds(trial: Trial, salt: string): Trial {
  if (trial.suite === 'validator') return trial;
  const { usedIds, ...sent } = trial;
  return { ...withFreshUuids(sent, salt), usedIds };
}
