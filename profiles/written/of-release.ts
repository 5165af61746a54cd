import type { Release } from '../catalogue/release.js';
import { factsIn } from '../catalogue/versions.js';
import type { Guide } from '../standard.js';
import { guides, standardNamed } from '../standards.js';
import type { ManualRule } from './manual.js';
import type { WrittenRule } from './rule.js';

/** A loaded guide that the kit does not know has the rules of the guide that it builds on. */
function governing({ standard, pins }: Release): Guide | undefined {
  return standard ?? guides.find(({ name, writtenRules }) => writtenRules && name in pins && !standardNamed(name));
}

const known = new WeakMap<Release, WrittenRule[]>();

export function writtenRulesOf(release: Release): WrittenRule[] {
  let rules = known.get(release);
  if (!rules) known.set(release, (rules = factsIn(release.version, governing(release)?.writtenRules ?? [])));
  return rules;
}

/** What MedCom demands of any of the releases, and only a person can check. */
export function manualRulesOf(releases: readonly Release[]): ManualRule[] {
  return [...new Set(releases.flatMap((release) => factsIn(release.version, governing(release)?.manualRules ?? [])))];
}
