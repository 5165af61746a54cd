import type { Place } from '../../fhir/finding.js';
import { type Occurrence, placeOf } from '../../fhir/profile/occurrences.js';
import { isObject } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Release } from '../catalogue/release.js';
import { type FileRule, type RuleText, sources, writtenRule } from './rule.js';

interface TightenedPattern extends RuleText {
  /** The published invariants whose pattern lets too much through. */
  keys: string[];

  /** What is wrong with a value, to follow the value in a sentence. */
  faultOf(value: string): string | undefined;
}

/** An invariant stands on an Identifier in some releases, and on its value in others. */
function textOf(occurrence: Occurrence): { text: unknown; place: Place } {
  const { value } = occurrence;
  return isObject(value)
    ? { text: value.value, place: { node: value, child: 'value' } }
    : { text: value, place: placeOf(occurrence) };
}

function tightened({ keys, faultOf, ...text }: TightenedPattern): FileRule {
  const appliesTo = (release: Release): boolean =>
    release
      .profiles()
      .some(({ elements }) => elements.some(({ invariants }) => invariants?.some(({ key }) => keys.includes(key))));
  return {
    ...writtenRule(text),
    appliesTo,
    followsInvariant: true,
    check({ duties, isFaulty }, report) {
      for (const occurrence of duties.valuesUnder(keys)) {
        const { text: value, place } = textOf(occurrence);
        if (typeof value !== 'string') continue;
        const fault = faultOf(value);
        if (fault && !isFaulty(placeOf(occurrence))) report(place, `${quote(value)} ${fault}.`);
      }
    },
  };
}

const uuidUrn = /^urn:uuid:[\da-f]{8}-[\da-f]{4}-([\da-f])[\da-f]{3}-([\da-f])[\da-f]{3}-[\da-f]{12}$/;

function uuidFault(value: string): string | undefined {
  const [, version, variant = ''] = uuidUrn.exec(value) ?? [];
  if (version === undefined) return 'holds more than "urn:uuid:" and a UUID';
  if (version !== '4') return `has the version digit ${version}, not 4`;
  return '89ab'.includes(variant)
    ? undefined
    : `has the variant digit ${variant}, where a version 4 UUID has 8, 9, a or b`;
}

export const uuidVersion4: FileRule = tightened({
  name: 'uuid-v4',
  keys: ['medcom-uuidv4'],
  summary: 'An identifier that must be a version 4 UUID is one, and nothing more.',
  fix: 'Write "urn:uuid:" and a random UUID, such as UUID.randomUUID() in Java or Guid.NewGuid() in .NET gives.',
  source: sources.assignedIdentifier,
  faultOf: uuidFault,
});

export function plainPhoneNumber(...ownKeys: string[]): FileRule {
  return tightened({
    name: 'phone-number',
    keys: ['medcom-core-contact', ...ownKeys],
    summary: 'An author\'s telephone number is digits, with a "+" first if need be.',
    fix: 'Write the number alone, such as +4538683868.',
    source: sources.contact,
    faultOf: (value) => (/^\+?\d[\d -]*$/.test(value) ? undefined : 'is not a telephone number'),
  });
}

/** `key` is the standard's invariant on `MessageHeader.definition`, and `canonical` a right value. */
export function wholeDefinition(key: string, canonical: string, source: string): FileRule {
  const upToMinor = canonical.replace(/\d+$/, '');
  const isRight = (value: string): boolean =>
    value.startsWith(upToMinor) && /^\d{1,2}$/.test(value.slice(upToMinor.length));
  return tightened({
    name: 'message-definition',
    keys: [key],
    summary: "The header names its standard's MessageDefinition by its whole URL, with the major and minor version.",
    fix: `Set it to "${canonical}".`,
    source,
    faultOf: (value) => (isRight(value) ? undefined : 'is not the URL and version that the standard asks for'),
  });
}
