import { isResourceType } from '../base/model.js';
import type { FaultList } from '../faults.js';
import { isAbsoluteUrl, parseRestfulUrl, type ReferenceIndex } from '../references.js';
import { baseRules } from '../rules.js';
import { entryResources, objects } from '../select.js';
import { type FhirObject, isResource, type Resource } from '../value.js';
import { quote } from '../wording.js';
import type { FoundReference } from './surroundings.js';

const typesWithoutFullUrl = ['transaction', 'transaction-response', 'batch', 'batch-response'];

function checkFullUrl(entry: FhirObject, resource: Resource, bundle: Resource, faults: FaultList): void {
  const { fullUrl } = entry;
  const place = { node: entry, child: 'fullUrl' };
  if (fullUrl === undefined && !typesWithoutFullUrl.some((type) => type === bundle.type)) {
    return faults.add(baseRules['fhir/full-url'], 'structure', place, 'The entry has no fullUrl.');
  }
  if (typeof fullUrl !== 'string') return;
  if (!isAbsoluteUrl(fullUrl)) {
    return faults.add(
      baseRules['fhir/full-url-relative'],
      'general',
      place,
      `The fullUrl ${quote(fullUrl)} is relative.`,
    );
  }
  const { resourceType, id } = resource;
  if (fullUrl.startsWith('urn:') || fullUrl.endsWith(`/${resourceType}/${id}`)) return;
  const named = parseRestfulUrl(fullUrl);
  if (!named || named.version !== undefined || !isResourceType(named.type) || !isResourceType(resourceType)) return;
  const actual = id === undefined ? `a ${resourceType} without id` : `${resourceType} ${quote(id)}`;
  faults.report({
    rule: baseRules['fhir/full-url-id'],
    rank: 'general',
    place,
    message: `The fullUrl ends in ${named.type}/${named.id}, but the resource is ${actual}.`,
    followed: [{ node: resource, child: 'id' }],
  });
}

export function checkFullUrls(bundle: Resource, faults: FaultList): void {
  for (const entry of objects(bundle, 'entry')) {
    if (isResource(entry.resource)) checkFullUrl(entry, entry.resource, bundle, faults);
  }
}

/** For a message in which nothing else is wrong: a broken reference would leave entries loose too. */
export function checkReachable(
  message: Resource,
  found: FoundReference[],
  references: ReferenceIndex,
  faults: FaultList,
): void {
  const entries = entryResources(message);
  const neighbours = new Map<Resource, Resource[]>(entries.map((entry) => [entry, []]));
  for (const { resource, target } of found) {
    if (!target) continue;
    const source = references.containerOf(resource) ?? resource;
    neighbours.get(source)?.push(target);
    neighbours.get(target)?.push(source);
  }
  const reached = new Set(entries.slice(0, 1));
  for (const resource of reached) for (const neighbour of neighbours.get(resource) ?? []) reached.add(neighbour);
  for (const node of entries) {
    if (reached.has(node)) continue;
    const text = `No chain of references links this ${node.resourceType} to the MessageHeader.`;
    faults.add(baseRules['fhir/unreachable-entry'], 'general', { node }, text);
  }
}
