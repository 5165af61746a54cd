import { isHl7Url, shardNames, shardOf, type StoredCanonical } from '../../fhir/base/store.js';
import type { ValueSetInclude } from '../../fhir/profile/definition.js';
import { readSource, requiredValueSet, type SourceConcept, type SourceInclude, type SourceResource } from './source.js';

function flatten(concepts: SourceConcept[] = []): SourceConcept[] {
  return concepts.flatMap((concept) => [concept, ...flatten(concept.concept)]);
}

function toIncludes(includes: SourceInclude[]): ValueSetInclude[] {
  return includes.flatMap(({ system, concept, filter }) =>
    system ? [{ system, codes: concept?.map(({ code }) => code), filtered: filter ? true : undefined }] : [],
  );
}

function toCanonical(resource: SourceResource): StoredCanonical | undefined {
  switch (resource.resourceType) {
    case 'CodeSystem': {
      const codes = Object.fromEntries(flatten(resource.concept).map(({ code, display }) => [code, display ?? '']));
      return { codeSystem: { complete: resource.content === 'complete', codes } };
    }
    case 'ValueSet': {
      if (!resource.compose) return undefined;
      const { include, exclude } = resource.compose;
      const imports = include.flatMap(({ valueSet }) => valueSet ?? []);
      return {
        valueSet: {
          url: resource.url,
          include: toIncludes(include),
          imports: imports.length > 0 ? imports : undefined,
          exclude: exclude && toIncludes(exclude),
        },
      };
    }
    case 'StructureDefinition': {
      const [root, ...elements] = resource.snapshot.element;
      const value = elements.find(({ path, max }) => /^Extension\.value[^.]*$/.test(path) && max !== '0');
      const types = value?.type?.map(({ code }) => code) ?? [];
      return {
        extension: { types, valueSet: value && requiredValueSet(value), modifier: root?.isModifier || undefined },
      };
    }
    default:
      return undefined;
  }
}

/** The store's files for R4's value sets, code systems and extensions, by file name. */
export function canonicalFiles(): Map<string, unknown> {
  const shards = new Map<string, Record<string, StoredCanonical>>(shardNames().map((name) => [name, {}]));
  for (const resource of readSource('valuesets', 'v3-codesystems', 'v2-tables', 'extension-definitions')) {
    const canonical = isHl7Url(resource.url ?? '') ? toCanonical(resource) : undefined;
    const shard = canonical && shards.get(shardOf(resource.url));
    if (shard) shard[resource.url] = { ...shard[resource.url], ...canonical };
  }
  return shards;
}
