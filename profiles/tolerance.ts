import type { Rule } from '../fhir/finding.js';
import type { Release } from './release.js';

const laterChecks = ['fhir/full-url-relative', 'fhir/xhtml-anchor'];

/**
 * The rules that are only warnings in a release. HL7's validator let relative fullUrls and dead anchors pass until the
 * end of 2023, and guides built before then have both in all their example messages.
 */
export function toleratedRules(release: Release | undefined): readonly string[] | undefined {
  return release?.published !== undefined && release.published < '2024' ? laterChecks : undefined;
}

/** A rule with the severity that it has in a release. */
export function asAppliedIn(release: Release, rule: Rule): Rule {
  return toleratedRules(release)?.includes(rule.id) ? { ...rule, severity: 'warning' } : rule;
}
