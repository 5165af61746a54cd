import { shortName, withoutVersion } from '../../fhir/canonical.js';
import type { Invariant } from '../../fhir/profile/definition.js';
import { quote } from '../../fhir/wording.js';
import { matchesToEnd, onText } from './predicate.js';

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
