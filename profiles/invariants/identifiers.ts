import { shortName, withoutVersion } from '../../fhir/canonical.js';
import type { Invariant } from '../../fhir/profile/definition.js';
import { has } from '../../fhir/select.js';
import { quote } from '../../fhir/wording.js';
import { matchesToEnd, onObject, onText, violation } from './predicate.js';

// As published, the patterns have no anchors, and the one for version 4 takes any version.
const anyUuid = /urn:uuid:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
const version5Uuid = /urn:uuid:[\da-fA-F]{8}-[\da-fA-F]{4}-5[\da-fA-F]{3}-[89abAB][\da-fA-F]{3}-[\da-fA-F]{12}/;
const bareUuid = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;

function whyNoUuid(text: string, otherwise: string): string {
  if (!bareUuid.test(text)) return `${quote(text)} is not a UUID.`;
  if (!text.includes('urn:uuid:')) return `${quote(text)} lacks "urn:uuid:" in front of the UUID.`;
  return `${quote(text)} ${otherwise}.`;
}

export function uuidFault(text: string): string | false {
  return !anyUuid.test(text) && whyNoUuid(text, 'is not a lower-case UUID straight after "urn:uuid:"');
}

export function version5UuidFault(text: string): string | false {
  return !version5Uuid.test(text) && whyNoUuid(text, 'is not a version 5 UUID');
}

/** On an identifier's value. */
export const uuidValue: Invariant = onText(
  {
    key: 'medcom-uuidv4',
    summary: 'The identifier is "urn:uuid:" and a version 4 UUID in lower case.',
    fix: 'Make a random UUID, write it in lower case, and put "urn:uuid:" in front.',
  },
  uuidFault,
);

/** The same, on the Identifier. */
export const uuidIdentifier: Invariant = onObject(uuidValue, (identifier, context) => {
  if (!has(identifier, 'value')) return violation('The identifier has no value.', identifier, 'value');
  const outcome = uuidValue.check(identifier.value, context);
  return typeof outcome === 'object' && 'message' in outcome
    ? violation(outcome.message, identifier, 'value')
    : outcome;
});

/**
 * On `MessageHeader.definition`. The published pattern has a bare `|`, so it takes any text that starts with the URL,
 * and any that ends in a version of the right major number.
 */
export function namesMessageDefinition(key: string, canonical: string): Invariant {
  const url = withoutVersion(canonical);
  const major = canonical.charAt(url.length + 1);
  const start = new RegExp(`^${url}`, 's');
  const end = new RegExp(`${major}\\.\\d{1,2}$`);
  return onText(
    {
      key,
      summary: `The header's definition names ${shortName(url)}, in a version ${major}.x.`,
      fix: `Set it to "${canonical}".`,
    },
    (text) => !start.test(text) && !matchesToEnd(end, text) && `The definition is ${quote(text)}.`,
  );
}
