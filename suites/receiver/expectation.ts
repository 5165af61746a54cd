import type { Case } from '../../generators/corpus/case.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { validateContent } from '../../profiles/validate.js';
import type { Expectation } from '../live/trial.js';
import { messageFrom } from '../messaging/inspect.js';

export function expectationOf(found: Pick<Case, 'content' | 'valid' | 'layer'>, release: Release): Expectation {
  if (isAnswer(messageFrom(found.content) ?? {})) return 'silence';
  if (found.valid) {
    const { findings } = validateContent(found.content, { release });
    // A receiver may enforce MedCom's written rules, and need not.
    return found.layer === 'written' || findings.some(({ layer }) => layer === 'written') ? 'either' : 'accept';
  }
  // A receiver is not told the release, and what is broken in one may be valid in another.
  return validateContent(found.content).valid ? 'either' : 'reject';
}
