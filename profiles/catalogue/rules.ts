import type { Layer, Rule } from '../../fhir/finding.js';
import { profileRules } from '../../fhir/profile/compile.js';
import { readerRules } from '../../fhir/reader-rules.js';
import { baseRules } from '../../fhir/rules.js';
import { detectionRules } from '../detection/rules.js';
import { envelopeRulesOf } from '../messaging/envelope/rules.js';
import { writtenRulesOf } from '../written/of-release.js';
import { asAppliedIn, type Release } from './release.js';
import { builtInReleases } from './releases.js';

function collectRules(release: Release): Rule[] {
  const rules = new Map<string, Rule>();
  const add = (rule: Rule): unknown => rules.has(rule.id) || rules.set(rule.id, asAppliedIn(release, rule));
  [...Object.values(readerRules), ...Object.values(baseRules)].forEach(add);
  release.profiles().flatMap(profileRules).forEach(add);
  add(detectionRules.draftUrls);
  writtenRulesOf(release)
    .filter((rule) => rule.appliesTo?.(release) ?? true)
    .forEach(add);
  envelopeRulesOf(release).forEach(add);
  const layers: Layer[] = ['fhir', 'profile', 'written'];
  return layers.flatMap((layer) => [...rules.values()].filter((rule) => rule.layer === layer));
}

const collected = new WeakMap<Release, Rule[]>();

/** Every rule that can fire in a release, each once, layer by layer. */
export function rulesOf(release: Release): Rule[] {
  let rules = collected.get(release);
  if (!rules) collected.set(release, (rules = collectRules(release)));
  return [...rules];
}

interface FoundRule {
  /** As the first of `releases` words it. */
  rule: Rule;
  /** Empty for a rule that fires only when no release fits. */
  releases: Release[];
}

/** A rule by its id: in the given release, or else in every built-in one. */
export function findRule(id: string, release?: Release): FoundRule | undefined {
  const ruleIn = (candidate: Release): Rule | undefined => rulesOf(candidate).find((rule) => rule.id === id);
  const releases = (release ? [release] : builtInReleases).filter(ruleIn);
  const rule = releases[0] ? ruleIn(releases[0]) : Object.values(detectionRules).find((known) => known.id === id);
  return rule && { rule, releases };
}

export function allRuleIds(): string[] {
  return [...new Set([...builtInReleases.flatMap(rulesOf), ...Object.values(detectionRules)].map(({ id }) => id))];
}
