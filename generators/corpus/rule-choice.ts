import type { Rule } from '../../fhir/finding.js';
import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/release.js';
import { findRule, rulesOf } from '../../profiles/rules.js';
import { whyUnbreakable } from '../../profiles/unbreakable.js';

/** The rule that a user named, or an error that says why it cannot be broken in the release. */
export function chooseRule(id: string, release: Release): Rule {
  const rules = rulesOf(release);
  const rule = rules.find((own) => own.id === id);
  if (!rule) {
    const elsewhere = findRule(id)?.releases.map((other) => other.id);
    const hint = elsewhere?.length
      ? ` It is a rule of ${elsewhere.join(', ')}.`
      : didYouMean(
          id,
          rules.map((own) => own.id),
        );
    throw new UserError(`${release.id} has no rule "${id}".${hint}`);
  }
  const reason = whyUnbreakable(rule, release);
  if (reason !== undefined) throw new UserError(`No file can break ${id} in ${release.id}. ${reason}`);
  return rule;
}
