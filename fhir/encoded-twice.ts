import { decodeText } from '../io/text/encoding.js';
import { type FhirValue, isObject, type Resource } from './value.js';

/** UTF-8 for a Latin-1 letter, or for a dash or curly quote, as it looks when read as Windows-1252 or Latin-1. */
const garbled = /Ã[\u0080-\u009f¡-¿€‚ƒ„…†‡ˆ‰Š‹ŒŽ˜™š›œžŸ]|â[€\u0080][\u0093-\u009d“”˜™œ¦]/;
const escapedLead = /\\u00(?:c3|e2)|&#(?:195|226|x0*(?:c3|e2));/i;

function mayBeGarbled(text: string): boolean {
  if (text.includes('Ã') || text.includes('â')) return true;
  return (text.includes('\\u00') || text.includes('&#')) && escapedLead.test(text);
}

function intended(pair: string): string {
  const windows1252 = decodeText(Uint8Array.from({ length: 32 }, (_, index) => 0x80 + index)).text;
  const byteOf = (character: string): number =>
    character <= '\u00ff' ? character.charCodeAt(0) : 0x80 + windows1252.indexOf(character);
  return Buffer.from(Array.from(pair, byteOf)).toString('utf8');
}

function collect(value: FhirValue | undefined, path: string, found: { path: string; pair: string }[]): void {
  if (typeof value === 'string') {
    const pair = garbled.exec(value)?.[0];
    if (pair) found.push({ path, pair });
  } else if (Array.isArray(value)) {
    value.forEach((item, index) => collect(item, `${path}[${index}]`, found));
  } else if (isObject(value)) {
    for (const name in value) collect(value[name], `${path}.${name}`, found);
  }
}

/** The first value that was encoded twice. One cause garbles them all, so the others are only counted. */
export function findEncodedTwice(resource: Resource, text: string): { path: string; message: string } | undefined {
  if (!mayBeGarbled(text)) return undefined;
  const found: { path: string; pair: string }[] = [];
  collect(resource, resource.resourceType, found);
  const first = found.find(({ path }) => !path.endsWith('.div')) ?? found[0];
  if (!first) return undefined;
  const others = found.length > 1 ? ` The same goes for ${found.length - 1} more of the values.` : '';
  return { path: first.path, message: `"${first.pair}" looks like "${intended(first.pair)}" encoded twice.${others}` };
}
