import type { Case } from '../../generators/corpus/case.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { patchReleases } from '../../profiles/catalogue/releases.js';
import { reuseRules } from '../../profiles/messaging/across/rules.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import type { Delivery } from '../live/trial.js';
import { errorsIn, messageFrom } from '../messaging/inspect.js';

const bySettings = "A conforming validator's settings decide whether this is an error.";
const inTestFiles = "MedCom's own test files have this fault, and a receiver must load those.";
export const eitherPasses = 'Either answer passes.';
export const patchesDiffer = 'The releases that the message may be read by disagree on it.';

/** Rules that are no ground to fail a receiver, whatever it makes of them. */
const unsettled = new Map([
  ...['unknown-extension', 'example-url', 'display', 'profile-type', 'unknown-profile', 'unlisted-code'].map(
    (name): [string, string] => [`fhir/${name}`, bySettings],
  ),
  ['release/draft-urls', bySettings],
  ['fhir/attachment-white-space', "R4 allows white space in base64, and HL7's validator does not."],
  ['fhir/doubtful-reference', "R4 forbids such a target, and HL7's validator passes it only for lack of it."],
  // HL7's validator rejects the attribute unless allowXsiLocation is set.
  ['fhir/xml-schema-location', bySettings],
  ['fhir/full-url-relative', inTestFiles],
  ['fhir/xhtml-anchor', inTestFiles],
]);

export function expectationOf(
  { content, rule, findings }: Pick<Case, 'content' | 'rule' | 'findings'>,
  release: Release,
  message: Message | undefined = messageFrom(content),
): Pick<Delivery, 'expect' | 'because'> {
  const either = (because: string | undefined): Pick<Delivery, 'expect' | 'because'> => ({ expect: 'either', because });
  const { standard } = message ?? {};
  if (isAnswer({ standard })) return { expect: 'silence' };
  const errors = errorsIn(findings);
  if (errors.some((error) => !unsettled.has(error.rule))) return { expect: 'reject' };
  const open = findings.find((finding) => unsettled.has(finding.rule));
  if (open) return either(unsettled.get(open.rule));
  // MedCom's own test files break written rules, so those are no ground to refuse. A used id is, and so is a wrong event.
  if (reuseRules.some(({ id }) => id === rule)) return either('An id has been used before.');
  return release.document || standard === release.standard
    ? { expect: 'accept' }
    : either('The event is that of another standard.');
}

/**
 * A receiver is told neither the release nor its patch version, and what is broken in one may be valid in another.
 * Either answer then passes. It takes several validations to tell, so it is asked only after an unexpected answer.
 */
export function isDisputed(content: string, release: Release): boolean {
  const verdicts = [undefined, ...patchReleases(release), release].map(
    (one) => validateContent(content, { release: one }).valid,
  );
  return new Set(verdicts).size > 1;
}
