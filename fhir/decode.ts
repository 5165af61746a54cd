import { decodeText, withoutByteOrderMark } from '../io/text/encoding.js';
import { formatBytes, limits } from '../io/limits.js';
import type { Finding } from './finding.js';
import { fileFinding } from './reader-rules.js';
import { type FhirValue, isObject, type Resource } from './value.js';

export interface Decoded {
  /** Empty when the content is too large to be read. */
  text: string;
  findings: Finding[];
}

const xmlDeclaration = /^<\?xml\s[^>]{0,100}?encoding\s*=\s*["']([\w.-]{1,40})["']/;

export function declaredEncoding(text: string): string | undefined {
  return xmlDeclaration.exec(text)?.[1];
}

function declarationFindings(text: string): Finding[] {
  const declared = declaredEncoding(text);
  if (declared === undefined || declared.toUpperCase() === 'UTF-8') return [];
  return [fileFinding('fhir/encoding', `The XML declares the encoding ${declared}, but FHIR requires UTF-8.`)];
}

/** Reads content in whatever encoding it has, with one finding if that is not UTF-8. */
export function decodeContent(content: string | Uint8Array): Decoded {
  if (content.length > limits.fileBytes) {
    const message = `The file is larger than ${formatBytes(limits.fileBytes)}, so it was not checked.`;
    return { text: '', findings: [fileFinding('fhir/limit', message)] };
  }
  const { text, encoding } =
    typeof content === 'string' ? { text: withoutByteOrderMark(content), encoding: 'UTF-8' } : decodeText(content);
  if (encoding === 'UTF-8') return { text, findings: declarationFindings(text) };
  if (encoding === 'damaged UTF-8') {
    const message = 'The file is UTF-8 in part, but here it has bytes in another encoding, such as Windows-1252.';
    return { text, findings: [fileFinding('fhir/encoding', message, text, text.indexOf('\ufffd'))] };
  }
  const offset = encoding === 'Windows-1252' ? text.search(/[^\0-\x7f]/) : 0;
  const message = `The file is encoded in ${encoding}, but FHIR requires UTF-8.`;
  return { text, findings: [fileFinding('fhir/encoding', message, text, offset)] };
}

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

interface Sighting {
  path: string;
  sign: string;
}

function collect(value: FhirValue | undefined, path: string, pattern: RegExp, found: Sighting[]): void {
  if (typeof value === 'string') {
    const sign = pattern.exec(value)?.[0];
    if (sign) found.push({ path, sign });
  } else if (Array.isArray(value)) {
    value.forEach((item, index) => collect(item, `${path}[${index}]`, pattern, found));
  } else if (isObject(value)) {
    for (const name in value) collect(value[name], `${path}.${name}`, pattern, found);
  }
}

type TextFault = { path: string; message: string } | undefined;

/** The first value with a sign in it. One cause spoils them all, so the others are only counted. */
function firstWith(pattern: RegExp, resource: Resource, describe: (sign: string) => string): TextFault {
  const found: Sighting[] = [];
  collect(resource, resource.resourceType, pattern, found);
  const first = found.find(({ path }) => !path.endsWith('.div')) ?? found[0];
  if (!first) return undefined;
  const others = found.length > 1 ? ` The same goes for ${found.length - 1} more of the values.` : '';
  return { path: first.path, message: describe(first.sign) + others };
}

export function findEncodedTwice(resource: Resource, text: string): TextFault {
  if (!mayBeGarbled(text)) return undefined;
  return firstWith(garbled, resource, (pair) => `"${pair}" looks like "${intended(pair)}" encoded twice.`);
}

/** U+FFFD as itself, as a narrative's own reference, and encoded twice. */
const replacement = /\ufffd|&#(?:0*65533|x0*fffd);|ï¿½/i;

export function findLostLetters(resource: Resource, { text, findings }: Decoded): TextFault {
  const mayHaveOne =
    text.includes('\ufffd') ||
    text.includes('ï¿½') ||
    ((text.includes('\\u') || text.includes('&#')) && /(?:\\u|#x0*)fffd|#0*65533/i.test(text));
  // In a file that is not UTF-8, the kit's own decoding may have put it there.
  if (!mayHaveOne || findings.length > 0) return undefined;
  return firstWith(replacement, resource, () => 'The text has U+FFFD in place of a letter, such as æ, ø or å.');
}
