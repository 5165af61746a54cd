import type { Arbitrary } from 'fast-check';
import { writeResource } from '../../fhir/document.js';
import type { Finding } from '../../fhir/finding.js';
import type { Observer } from '../../fhir/validate.js';
import type { Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { validateContent } from '../../profiles/validate.js';

const mostTries = 50;

export function firstError(
  release: Release,
  resource: Resource,
  profile?: string,
  observe?: Observer,
): Finding | undefined {
  const { findings } = validateContent(writeResource(resource, 'json'), { release, profile, observe });
  return findings.find(({ severity }) => severity === 'error');
}

/** A loaded release may have rules that the builders know nothing of, so only what it accepts is let through. */
export function confirmed<Value>(
  release: Release,
  values: Arbitrary<Value>,
  errorIn: (value: Value) => Finding | undefined,
): Arbitrary<Value> {
  if (release.builtIn) return values;
  let refusedInARow = 0;
  return values.filter((value) => {
    const error = errorIn(value);
    refusedInARow = error ? refusedInARow + 1 : 0;
    if (error && refusedInARow >= mostTries) {
      throw new UserError(`The kit cannot make this valid in ${release.id}: it breaks ${error.rule}. ${error.message}`);
    }
    return !error;
  });
}
