import { objects } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { headerOf, newestProvenance, resolverOf } from '../messages/read.js';

function referencesIn(value: FhirValue | undefined): FhirObject[] {
  if (Array.isArray(value)) return value.flatMap(referencesIn);
  if (!isObject(value)) return [];
  return typeof value.reference === 'string' ? [value] : Object.values(value).flatMap(referencesIn);
}

/** The message's own resource of that type, as opposed to one that it repeats from its thread. */
function subjectOf(message: Resource, type: string): Resource {
  const header = headerOf(message) as Resource;
  if (type === 'MessageHeader') return header;
  if (type === 'Provenance') return newestProvenance(message) as Resource;
  const resolve = resolverOf(message);
  return referencesIn(header)
    .map((reference) => resolve(reference, header))
    .find((target) => target?.resourceType === type) as Resource;
}

/** The entries of one resource of a message, first, and of all that it refers to. */
export function excerptOf(message: Resource, type: string): FhirObject[] {
  const resolve = resolverOf(message);
  const reached = new Set([subjectOf(message, type)]);
  for (const resource of reached) {
    for (const reference of referencesIn(resource)) reached.add(resolve(reference, resource) ?? resource);
  }
  const entries = objects(message, 'entry');
  return [...reached].map((resource) => entries.find((entry) => entry.resource === resource) as FhirObject);
}
