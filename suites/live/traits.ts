import type { Resource } from '../../fhir/value.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { anyCase } from '../../reports/causes/signs.js';
import type { AdapterRequest } from '../protocol.js';

/** What a case has that a system could trip on, each in words and with its extent: a length, a count, or 1. */
export type Traits = Map<string, number>;

/** Reading a larger message again would take longer than its check. */
const largestRead = 2_000_000;
const deepest = 20;

const kindsOfText: [words: string, pattern: RegExp][] = [
  ['a line break', /[\r\n]/],
  ['a tab', /\t/],
  ['one of & < > " \'', /[&<>"']/],
  ['an ampersand', /&/],
  ['a backslash', /\\/],
  ['a character beyond ASCII', /[^\0-\x7f]/],
  ['a character beyond Latin-1', /[^\0-\xff]/],
  ['a character beyond 16 bits', /[\u{10000}-\u{10ffff}]/u],
  ['a urn:uuid', /^urn:uuid:/],
  ['a URL', /^https?:/],
  ['a version in a URL', /^https?:.*\||\/_history\//],
  ['a time with a fraction', /T\d\d:\d\d:\d\d\.\d/],
];
const zone = /T[\d:.]+(Z|[+-]\d\d:\d\d)$/;
/** The elements whose values come from short lists. */
const coded = /\.(?:code|status|action|category|contentType|type|event|standard)$/;

function note(traits: Traits, name: string, extent: number = 1): void {
  traits.set(name, Math.max(extent, traits.get(name) ?? 0));
}

function noteText(traits: Traits, path: string, text: string): void {
  // A narrative repeats the rest, in markup of its own.
  if (path.endsWith('.div')) return;
  if (coded.test(path)) return note(traits, `${path} "${text.slice(0, 40)}"`);
  note(traits, `a longer ${path}`, text.length);
  if (path.endsWith('.data')) return;
  const name = path.slice(path.lastIndexOf('.') + 1);
  const noteKind = (kind: string): void => {
    note(traits, kind);
    note(traits, `${kind} in ${name}`);
  };
  for (const [words, pattern] of kindsOfText) if (pattern.test(text)) noteKind(words);
  const offset = zone.exec(text)?.[1];
  if (offset) noteKind(`the zone ${offset}`);
}

function noteValue(traits: Traits, path: string, value: unknown, depth: number): void {
  if (value === undefined || depth > deepest) return;
  if (Array.isArray(value)) {
    if (value.length > 1) note(traits, `more of ${path}`, value.length);
    for (const item of value) noteValue(traits, path, item, depth + 1);
    return;
  }
  note(traits, path);
  if (typeof value === 'string') noteText(traits, path, value);
  if (typeof value !== 'object' || value === null) return;
  const root = 'resourceType' in value && typeof value.resourceType === 'string' ? value.resourceType : path;
  for (const [key, child] of Object.entries(value)) noteValue(traits, `${root}.${key}`, child, depth + 1);
}

function noteMessage(traits: Traits, content: string, resource?: Resource): void {
  note(traits, 'a larger message', Math.floor(Math.log2(content.length + 1)));
  if (content.startsWith('\ufeff')) note(traits, 'a byte order mark');
  if (content.length <= largestRead) noteValue(traits, 'a resource', resource ?? readUnwrapped(content).resource, 0);
}

export function traitsOf({ request, resource }: { request: AdapterRequest; resource?: Resource }): Traits {
  const traits: Traits = new Map([[anyCase, 1]]);
  if (request.op === 'produce') {
    const { previous, ...order } = { previous: undefined, ...request.order };
    noteValue(traits, 'order', order, 0);
    if (previous) noteMessage(traits, previous.content);
  } else if ('content' in request) noteMessage(traits, request.content, resource);
  return traits;
}

/** Lowest for the most general, which is the likeliest to be what several failures share. */
export function specificity(trait: string): number {
  if (trait === anyCase) return 0;
  return trait.split(/\.| in /).length + (/^(?:a longer|a larger|more of) /.test(trait) ? deepest : 0);
}
