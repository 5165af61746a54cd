import { firstString, objects, strings } from '../../../fhir/select.js';
import type { FhirObject, FhirValue, Resource } from '../../../fhir/value.js';
import { systems } from '../../codes/urls.js';

const ecprSystems = /^urn:oid:1\.2\.208\.176\.1\.6\.1(?:\.|$)/;

export function isEcpr({ system }: FhirObject): boolean {
  return typeof system === 'string' && (ecprSystems.test(system) || system === systems.oldEcpr);
}

const uuid = /^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$/i;

export function isUuid(text: string): boolean {
  return uuid.test(text);
}

export function withoutUuidPrefix(text: string): string {
  return text.startsWith('urn:uuid:') ? text.slice('urn:uuid:'.length) : text;
}

/** The id in `Type/id`, in an absolute URL or in a `urn:uuid:`. */
export function idInReference(reference: string): string {
  const history = reference.indexOf('/_history/');
  const url = history < 0 ? reference : reference.slice(0, history);
  return withoutUuidPrefix(url.slice(url.lastIndexOf('/') + 1));
}

export function identifierIn(resource: FhirObject | undefined, ...wanted: string[]): string | undefined {
  return firstString(
    objects(resource, 'identifier').filter(({ system }) => wanted.includes(String(system))),
    'value',
  );
}

/** A message may hold one organisation twice, and several units may share a GLN, so the SOR id decides. */
export function isSameOrganization(first: Resource, second: Resource): boolean {
  if (first === second) return true;
  const sor = identifierIn(first, systems.sor);
  return sor !== undefined && sor === identifierIn(second, systems.sor);
}

export function hasAnyText(start: FhirObject, ...names: string[]): boolean {
  return strings(start, ...names).some((text) => text.trim() !== '');
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The target of a Reference that stands in the resource `from`. */
export type Resolve = (reference: FhirValue | undefined, from: FhirObject) => Resource | undefined;

export function byType(resources: readonly Resource[]): (type: string) => readonly Resource[] {
  const groups = new Map<string, Resource[]>();
  for (const resource of resources) addTo(groups, resource.resourceType, resource);
  return (type) => groups.get(type) ?? [];
}

export function referencedId(reference: FhirValue | undefined): string | undefined {
  const url = firstString(reference, 'reference');
  return url === undefined ? undefined : idInReference(url);
}

const publicSystem =
  /^(?:https?:\/\/(?:[\w.]+\.)?(?:medcomfhir\.dk|hl7\.org|hl7\.dk|npu-terminology\.org)\b|urn:oid:1\.2\.208\.)/;

/** The codings of concepts, without a sender's own translations where there are others. */
export function publicCodings(concepts: FhirValue | undefined): FhirObject[] {
  const all = objects(concepts, 'coding');
  const known = all.filter(({ system }) => typeof system === 'string' && publicSystem.test(system));
  return known.length > 0 ? known : all;
}

/** A patient's CPR and eCPR numbers. */
export function personNumbers(patient: FhirObject | undefined): FhirObject[] {
  return objects(patient, 'identifier').filter((identifier) => identifier.system === systems.cpr || isEcpr(identifier));
}
