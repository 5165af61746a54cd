import { typeOfProfile } from '../../../fhir/profile/discriminators.js';
import { placeOf } from '../../../fhir/profile/occurrences.js';
import { entryResources } from '../../../fhir/select.js';
import { isObject, type Resource } from '../../../fhir/value.js';
import { addEntry, appendValue, pointAt, pointAway } from '../edit.js';
import { plainValue } from './plain-value.js';
import { chooseValue, type SiteBreaker } from './site.js';

/** A lone resource has no entries to refer to, and no validator can judge a target that it cannot see. */
function contain(container: Resource): string {
  const id = 'bilag';
  appendValue(container, 'contained', { ...(plainValue('Resource') as Resource), id });
  return id;
}

/** A type that R4 allows there comes first, since only the profile forbids it. */
export const wrongTarget: SiteBreaker = (site, draft) => {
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

export const notBundled: SiteBreaker = (site, draft) => {
  const reference = chooseValue(site, draft);
  if (!isObject(reference.value) || !draft.resolve(reference.value, site.resource)) return undefined;
  pointAway(draft, reference.value);
  return { description: `${site.element.id} refers to a resource that is not in the Bundle.`, at: placeOf(reference) };
};
