import { readDocument } from '../fhir/document.js';
import { firstString } from '../fhir/select.js';
import { isObject } from '../fhir/value.js';
import { type Spot, spotsOf } from '../generators/breakers/spots.js';

// What a message has that a receiver could stumble on, in terms that say nothing of any variation.

const uuid = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;

function shapeOfId(text: string): string {
  return text
    .replace(uuid, (found) => (/[A-F]/.test(found) ? 'UUID' : 'uuid'))
    .replace(/^(?!uuid$|UUID$)[\w.-]+$/, (id) => (/^\d+$/.test(id) ? 'number' : 'name'));
}

function shapeOfUrl(url: string): string {
  const [, scheme = '', rest = ''] = /^(urn:\w+:|\w+:\/\/|#)?(.*)$/s.exec(url) ?? [];
  const last = shapeOfId(rest.split('/').at(-1) ?? '');
  return `${scheme}${rest.includes('/') ? '…/' : ''}${['uuid', 'UUID', 'number'].includes(last) ? last : 'name'}`;
}

const characters: Record<string, RegExp> = {
  'a line break': /\n/,
  'a carriage return': /\r/,
  'a tab': /\t/,
  'markup signs': /[<>&]/,
  quotes: /["']/,
  'a backslash': /\\/,
  'letters beyond ASCII': /[\u0080-\u00ff]/,
  'letters beyond Latin-1': /[\u0100-\uffff]/,
  'space at an end': /^\s|\s$/,
  'two spaces': / {2}/,
};

/** The forms of one value. Those of a time, a text and a number do not depend on the element. */
function formsOf({ type, value, label, name }: Spot): string[] {
  if (isObject(value)) return type === 'Extension' ? [`${label} ${firstString(value.url)?.split('/').at(-1)}`] : [];
  const text = String(value);
  if (['dateTime', 'instant', 'date'].includes(type))
    return [`a time like ${text.replace(/\.\d+/, '.0').replace(/\d/g, '0')}`];
  if (type === 'decimal') return [`a decimal like ${text.replace(/\d+/g, '0')}`];
  if (type === 'canonical') return [`a ${name} ${text.includes('|') ? 'with' : 'without'} a version`];
  if (type === 'boolean') return [`${label} ${text}`];
  if (name === 'id') return [`${label} as a ${shapeOfId(text)}`];
  if (name === 'reference' || name === 'fullUrl') return [`a ${name} like ${shapeOfUrl(text)}`];
  if (type === 'xhtml') return [...text.matchAll(/<(\w+)/g)].map(([, tag]) => `<${tag}> in a narrative`);
  if (type === 'base64Binary') return /\s/.test(text) ? ['base64 with spaces'] : [];
  if (['status', 'use', 'gender', 'role', 'priority', 'contentType'].includes(name)) return [`${label} ${text}`];
  if (type !== 'string' && type !== 'markdown') return [];
  return Object.entries(characters).flatMap(([what, pattern]) => (pattern.test(text) ? `a text with ${what}` : []));
}

const spellings: Record<string, RegExp> = {
  'a byte order mark': /^\uFEFF/,
  'Windows line ends': /\r\n/,
  'one line': /^[^\n]*\n?$/,
  'an XML comment': /^\uFEFF?\s*<[^]*<!--/,
  'no XML declaration': /^\uFEFF?\s*<Bundle/,
  'a schema location': /xsi:schemaLocation/,
  'a character reference': /^\uFEFF?\s*<[^]*&#/,
  'a \\u escape': /^\uFEFF?\s*\{[^]*\\u[0-9a-f]{4}/i,
};

/** Each element, whether it repeats, the form of its value, the spelling of the file, and the largest sizes. */
export function traitsOf(text: string): { traits: Set<string>; sizes: Map<string, number> } {
  const { resource } = readDocument(text);
  const traits = new Set(Object.keys(spellings).filter((name) => spellings[name]?.test(text)));
  const sizes = new Map([['the file', text.length]]);
  for (const spot of resource ? spotsOf({ resource }) : []) {
    const { label, index, type, value } = spot;
    for (const trait of [label, ...(index ? [`${label} more than once`] : []), ...formsOf(spot)]) traits.add(trait);
    if (type === 'base64Binary' || label.endsWith('contentString'))
      sizes.set(label, Math.max(sizes.get(label) ?? 0, String(value).length));
  }
  return { traits, sizes };
}
