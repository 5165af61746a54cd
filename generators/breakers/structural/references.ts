import { typeOfProfile } from '../../../fhir/profile/discriminators.js';
import { placeOf } from '../../../fhir/profile/occurrences.js';
import { entryResources } from '../../../fhir/select.js';
import { isObject, type Resource } from '../../../fhir/value.js';
import { addEntry, appendValue, pointAt, pointAway, removeItems } from '../edit.js';
import { plainValue } from './plain-value.js';
import { chooseValue, type SiteBreaker } from './values.js';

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

export const notContained: SiteBreaker = (site, draft) => {
  const reference = chooseValue(site, draft);
  const target = draft.resolve(reference.value, site.resource);
  if (!isObject(reference.value) || !target) return undefined;
  const local = `"#${String(target.id)}"`;
  reference.value.reference = `https://journal.test/fhir/${target.resourceType}/${String(target.id)}`;
  // A contained resource that nothing refers to is a fault of its own.
  if (!JSON.stringify(site.resource).includes(local)) removeItems(site.resource, 'contained', (one) => one === target);
  return { description: `${site.element.id} refers to a resource that is not contained.`, at: placeOf(reference) };
};

/** For a receiver that looks a reference up by its id alone. */
export const onAnotherServer: SiteBreaker = (site, draft) => {
  const reference = chooseValue(site, draft);
  const target = draft.resolve(reference.value, site.resource);
  if (!isObject(reference.value) || !target) return undefined;
  reference.value.reference = `https://arkiv.test/fhir/${target.resourceType}/${String(target.id)}`;
  const description = `${site.element.id} has the id of an entry, but refers to another server.`;
  return { description, at: placeOf(reference) };
};

/** For a receiver that believes `Reference.type`, and does not look at the target. */
export const disguisedTarget: SiteBreaker = (site, draft) => {
  const stated = site.values.map(({ value }) => ({ value, type: draft.resolve(value, site.resource)?.resourceType }));
  const damage = wrongTarget(site, draft);
  const { value, type } = draft.choose(
    stated.filter((own) => own.type && own.type !== draft.resolve(own.value, site.resource)?.resourceType),
  );
  if (!damage || !isObject(value)) return undefined;
  value.type = type;
  return { ...damage, description: damage.description.replace(/\.$/, `, and calls it a ${type}.`) };
};
