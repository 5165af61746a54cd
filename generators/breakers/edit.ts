import type { Occurrence } from '../../fhir/profile/occurrences.js';
import { isAbsoluteUrl, parseRestfulUrl } from '../../fhir/references.js';
import { entryResources, firstString, objects, select } from '../../fhir/select.js';
import { clone, type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import type { Draft } from './breaker.js';

/** Removes an element together with its primitive extensions. */
export function removeElement(holder: FhirObject, name: string): void {
  delete holder[name];
  delete holder[`_${name}`];
}

/** Removes the items of a list that `unwanted` picks, and the list itself when none is left. */
export function removeItems(holder: FhirObject, name: string, unwanted: (item: FhirObject) => boolean): void {
  const kept = objects(holder, name).filter((item) => !unwanted(item));
  if (kept.length > 0) holder[name] = kept;
  else delete holder[name];
}

export function replaceValue({ holder, name, index }: Occurrence, value: FhirValue): void {
  if (!holder) return;
  const list = holder[name];
  if (index !== undefined && Array.isArray(list)) list[index] = value;
  else holder[name] = value;
}

/** Removes values of one element, which must be in the order in which they stand. */
export function removeValues(values: readonly Occurrence[]): void {
  for (const { holder, name, index } of values.toReversed()) {
    if (!holder) continue;
    const lists = [holder[name], holder[`_${name}`]].filter((list) => Array.isArray(list));
    if (index === undefined || lists.every((list) => list.length <= 1)) removeElement(holder, name);
    else for (const list of lists) list.splice(index, 1);
  }
}

export function appendValue(holder: FhirObject, name: string, value: FhirValue): void {
  holder[name] = [...select(holder, name), value];
}

/** The root and its entries' resources, or those of one type. */
export function resourcesOf({ resource }: Draft, type?: string): Resource[] {
  return [resource, ...entryResources(resource)].filter(({ resourceType }) => (type ?? resourceType) === resourceType);
}

/** Adds an entry with a new id, and a fullUrl in the style of the others. */
export function addEntry(draft: Draft, resource: Resource): Resource {
  const model = firstString(draft.choose(objects(draft.resource, 'entry').slice(0, 1)), 'fullUrl') ?? '';
  const id = draft.uuid();
  const base = parseRestfulUrl(model)?.base;
  const { text, id: earlierId } = resource;
  if (isObject(text) && typeof earlierId === 'string') text.div = String(text.div).replaceAll(earlierId, id);
  resource.id = id;
  const fullUrl = base ? `${base}${resource.resourceType}/${id}` : `urn:uuid:${id}`;
  appendValue(draft.resource, 'entry', { fullUrl, resource });
  return resource;
}

export function addCopy(draft: Draft, resource: Resource): Resource {
  return addEntry(draft, clone(resource));
}

/** What refers to an entry of the Bundle: `Type/id` where `model` is written so, and else its fullUrl. */
export function referenceTo(bundle: Resource, target: Resource, model?: FhirObject): string {
  const entry = objects(bundle, 'entry').find(({ resource }) => resource === target);
  const fullUrl = firstString(entry, 'fullUrl');
  const isRelative = typeof model?.reference === 'string' && !isAbsoluteUrl(model.reference);
  return fullUrl && !isRelative ? fullUrl : `${target.resourceType}/${String(target.id)}`;
}

export function pointAt(draft: Draft, reference: FhirObject, target: Resource): void {
  reference.reference = referenceTo(draft.resource, target, reference);
  if (reference.type !== undefined) reference.type = target.resourceType;
}

/** Makes a reference name a resource of the same type that is nowhere. */
export function pointAway(draft: Draft, reference: FhirObject): void {
  reference.reference = String(reference.reference).replace(/[^/:]+$/, draft.uuid());
}
