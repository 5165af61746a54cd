import { mayBeStored, shardNames, shardOf, type StoredCanonical } from '../../fhir/base/store.js';
import { type Hierarchy, hierarchyOf, toCodeSystem, toValueSet } from '../../fhir/package/codes.js';
import { strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { profileFileOf, sourceProfiles } from './profiles.js';
import { readSource } from './source.js';

function toCanonical(
  resource: Resource,
  url: string,
  hierarchies: Map<string, Hierarchy | undefined>,
): StoredCanonical {
  switch (resource.resourceType) {
    case 'CodeSystem': {
      const { complete, codes } = toCodeSystem(resource, url);
      const displays = Object.fromEntries([...codes].map(([code, display]) => [code, display ?? '']));
      return { codeSystem: { complete, codes: displays, children: hierarchies.get(url) } };
    }
    case 'ValueSet':
      return { valueSet: toValueSet(resource, url, (system) => hierarchies.get(system)) };
    default:
      return { profile: profileFileOf(resource) };
  }
}

/** The store's files for R4's value sets, code systems and the names of its profiles, by file name. */
export function canonicalFiles(): Map<string, unknown> {
  const resources = [...readSource('valuesets', 'v3-codesystems', 'v2-tables'), ...sourceProfiles()].flatMap(
    (resource) =>
      strings(resource, 'url')
        .filter(mayBeStored)
        .map((url) => ({ resource, url })),
  );
  const hierarchies = new Map(
    resources
      .filter(({ resource }) => resource.resourceType === 'CodeSystem' && resource.content === 'complete')
      .map(({ resource, url }) => [url, hierarchyOf(resource)]),
  );
  const shards = new Map<string, Record<string, StoredCanonical>>(shardNames().map((name) => [name, {}]));
  for (const { resource, url } of resources) {
    const shard = shards.get(shardOf(url)) ?? {};
    shard[url] = { ...shard[url], ...toCanonical(resource, url, hierarchies) };
  }
  return shards;
}
