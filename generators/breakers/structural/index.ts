import { isResourceType } from '../../../fhir/base/model.js';
import type { RuleKind } from '../../../fhir/profile/definition.js';
import { nth } from '../../../io/lists.js';
import type { Breaker } from '../breaker.js';
import { outOfOrder, strayValue, tooFew, tooMany } from './counts.js';
import { notBundled, notContained, wrongTarget } from './references.js';
import { type SiteBreaker, tooLong, wrongCode, wrongType, wrongValue } from './values.js';

const byKind: Record<RuleKind, SiteBreaker> = {
  min: tooFew,
  max: tooMany,
  type: wrongType,
  fixed: wrongValue,
  pattern: wrongValue,
  'max-length': tooLong,
  binding: wrongCode,
  target: wrongTarget,
  bundled: notBundled,
  contained: notContained,
  closed: strayValue,
  ordered: outOfOrder,
};

/** The breaker of a structural rule of any profile, built in or loaded. */
export function structuralBreaker(rule: string, kind: RuleKind, change: SiteBreaker = byKind[kind]): Breaker {
  return {
    rule,
    apply(draft) {
      const sites = draft.sites(rule).filter(({ values }) => kind === 'max' || values.length > 0);
      const site = draft.choose(sites.toSorted((a, b) => b.values.length - a.values.length));
      const damage = change(site, draft);
      const isInResource = isResourceType(nth(site.element.id.split('.'), 0));
      // "Identifier.value" alone does not say which identifier.
      return damage && !isInResource
        ? { ...damage, description: `In ${rule.split('/', 1)[0]}: ${damage.description}` }
        : damage;
    },
  };
}
