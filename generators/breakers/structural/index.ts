import { isResourceType } from '../../../fhir/base/model.js';
import type { RuleKind } from '../../../fhir/profile/definition.js';
import { typeOfProfile } from '../../../fhir/profile/discriminators.js';
import { placeOf } from '../../../fhir/profile/occurrences.js';
import { entryResources } from '../../../fhir/select.js';
import { isObject, type Resource } from '../../../fhir/value.js';
import { nth } from '../../../io/lists.js';
import type { Breaker } from '../breaker.js';
import { addEntry, appendValue, pointAt, pointAway } from '../edit.js';
import { outOfOrder, strayValue, tooFew, tooMany } from './counts.js';
import { plainValue } from './plain-value.js';
import { chooseValue, type SiteBreaker, tooLong, wrongCode, wrongType, wrongValue } from './values.js';

/** A lone resource has no entries to refer to, and no validator can judge a target that it cannot see. */
function contain(container: Resource): string {
  const id = 'bilag';
  appendValue(container, 'contained', { ...(plainValue('Resource') as Resource), id });
  return id;
}

/** A type that R4 allows there comes first, since only the profile forbids it. */
const wrongTarget: SiteBreaker = (site, draft) => {
  const { id, types = [], base } = site.element;
  const reference = chooseValue(site, draft);
  if (!isObject(reference.value) || reference.type !== 'Reference') return undefined;
  const allowed = types.flatMap(({ targets = [] }) =>
    targets.map((url) => typeOfProfile(url, draft.release.definitions)),
  );
  const entries = entryResources(draft.resource).filter((entry) => entry !== site.resource);
  const others = new Map(entries.map((entry) => [entry.resourceType, entry]));
  const forbidden = [...others.keys(), 'Basic'].filter((type) => !allowed.includes(type));
  const type = draft.choose([...forbidden.filter((own) => base?.targets?.includes(own)), ...forbidden.slice(-2)]);
  const isBundle = draft.resource.resourceType === 'Bundle';
  const target = others.get(type) ?? (isBundle ? addEntry(draft, plainValue('Resource') as Resource) : undefined);
  if (target) pointAt(draft, reference.value, target);
  else reference.value.reference = `#${contain(site.resource)}`;
  return { description: `${id} refers to a resource of the type ${type}.`, at: placeOf(reference) };
};

const notBundled: SiteBreaker = (site, draft) => {
  const reference = chooseValue(site, draft);
  if (!isObject(reference.value) || !draft.resolve(reference.value, site.resource)) return undefined;
  pointAway(draft, reference.value);
  return { description: `${site.element.id} refers to a resource that is not in the Bundle.`, at: placeOf(reference) };
};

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
  closed: strayValue,
  ordered: outOfOrder,
};

/** The breaker of a structural rule of any profile, built in or loaded. */
export function structuralBreaker(rule: string, kind: RuleKind): Breaker {
  return {
    rule,
    apply(draft) {
      const sites = draft.sites(rule).filter(({ values }) => kind === 'max' || values.length > 0);
      const site = draft.choose(sites.toSorted((a, b) => b.values.length - a.values.length));
      const damage = byKind[kind](site, draft);
      const isInResource = isResourceType(nth(site.element.id.split('.'), 0));
      // "Identifier.value" alone does not say which identifier.
      return damage && !isInResource
        ? { ...damage, description: `In ${rule.split('/', 1)[0]}: ${damage.description}` }
        : damage;
    },
  };
}
