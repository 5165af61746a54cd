import type { Case } from '../../generators/corpus/case.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { patchReleases } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import type { Expectation } from '../live/trial.js';
import { messageFrom } from '../messaging/inspect.js';

export function expectationOf(found: Pick<Case, 'content' | 'valid' | 'layer'>, release: Release): Expectation {
  if (isAnswer(messageFrom(found.content) ?? {})) return 'silence';
  const verdicts = [undefined, ...patchReleases(release)].map((one) =>
    validateContent(found.content, { release: one }),
  );
  // A receiver is told neither the release nor its patch version, and what is broken in one may be valid in another.
  if (verdicts.some(({ valid }) => valid !== found.valid)) return 'either';
  if (!found.valid) return 'reject';
  // A receiver may enforce MedCom's written rules, and need not.
  return found.layer === 'written' || verdicts.some(({ findings }) => findings.some(({ layer }) => layer === 'written'))
    ? 'either'
    : 'accept';
}
