import { entryResources, firstString, objects, select, strings } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';

/** The values at a path that starts with a resource type, such as `Patient.name.family`. */
export function valuesAt(bundle: Resource, path: string): FhirValue[] {
  const [type, ...names] = path.split('.');
  return select(entryResources(bundle, type), ...names);
}

export const stringsAt = (bundle: Resource, path: string): string[] => strings(valuesAt(bundle, path));
export const objectsAt = (bundle: Resource, path: string): FhirObject[] => objects(valuesAt(bundle, path));

export function matchesAt(bundle: Resource, path: string, pattern: RegExp): boolean {
  return stringsAt(bundle, path).some((value) => pattern.test(value));
}

export function everyObject(value: FhirValue | undefined): FhirObject[] {
  if (Array.isArray(value)) return value.flatMap(everyObject);
  return isObject(value) ? [value, ...Object.values(value).flatMap(everyObject)] : [];
}

export const anywhere = (bundle: Resource, name: string): string[] => strings(everyObject(bundle), name);

export function extensionsLike(start: FhirObject | FhirObject[], part: string): FhirObject[] {
  return objects(start, 'extension').filter((extension) => firstString(extension, 'url')?.includes(part));
}

export const payloads = (bundle: Resource): FhirObject[] => objectsAt(bundle, 'Communication.payload');
export const files = (bundle: Resource): FhirObject[] => objects(payloads(bundle), 'contentAttachment');
export const segmentTimes = (bundle: Resource): string[] => strings(payloads(bundle), 'extension', 'valueDateTime');

export function messageTimes(bundle: Resource): string[] {
  return [...strings(bundle, 'timestamp'), ...stringsAt(bundle, 'Provenance.recorded'), ...segmentTimes(bundle)];
}

export function phones(bundle: Resource): string[] {
  return strings(payloads(bundle), 'extension', 'valueContactPoint', 'value');
}

export function numbers(bundle: Resource): string[] {
  return valuesAt(bundle, 'Observation.valueQuantity.value').map(String);
}

export const hasRepeats = (values: readonly unknown[]): boolean => new Set(values).size < values.length;
