import type { Release } from '../../profiles/catalogue/release.js';
import { builtInRelease } from '../../profiles/catalogue/releases.js';
import { findRule, rulesOf } from '../../profiles/catalogue/rules.js';
import type { Rule } from '../../reports/result.js';
import type { Digest } from '../../reports/verdict/digest.js';

/** The rules that a run's findings name. The run's own releases come first, since each has its own pages. */
export function citedRules(digest: Pick<Digest, 'rules' | 'releases'>, given?: Release): Rule[] {
  if (digest.rules.length === 0) return [];
  const releases = [given, ...digest.releases.map(({ ig }) => builtInRelease(ig))];
  const near = [...new Set(releases)].flatMap((release) => (release ? rulesOf(release) : []));
  const ids = new Set(digest.rules.map(({ rule }) => rule));
  return [...ids].flatMap((id) => near.find((rule) => rule.id === id) ?? findRule(id)?.rule ?? []);
}
