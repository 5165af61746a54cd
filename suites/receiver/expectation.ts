import type { Case } from '../../generators/corpus/case.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { patchReleases } from '../../profiles/catalogue/releases.js';
import { reuseRules } from '../../profiles/messaging/across/rules.js';
import { validateContent } from '../../profiles/validate.js';
import type { Expectation } from '../live/trial.js';
import { messageFrom } from '../messaging/inspect.js';

export function expectationOf(found: Pick<Case, 'content' | 'valid' | 'rule'>, release: Release): Expectation {
  const { standard } = messageFrom(found.content) ?? {};
  if (isAnswer({ standard })) return 'silence';
  if (!found.valid) return 'reject';
  // MedCom's own test files break written rules, so those are no ground to refuse. A used id is, and so is a wrong event.
  const mayRefuse = reuseRules.some(({ id }) => id === found.rule) || standard !== release.standard;
  return mayRefuse ? 'either' : 'accept';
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
