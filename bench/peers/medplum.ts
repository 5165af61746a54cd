import { indexStructureDefinitionBundle, loadDataType, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import type { Resource } from '../../fhir/value.js';
import type { AdapterReply, ValidateRequest } from '../../suites/protocol.js';
import type { PublishedElement, PublishedProfile } from '../../test-support/published-definitions.js';
import { claimsOf, definitionsIn } from './profiles.js';

/** Medplum's FHIRPath has only stand-ins for these, so an invariant that calls one fails on right messages too. */
const beyondMedplum = /\b(?:resolve|conformsTo|memberOf)\(/;

/** Medplum finds a slice only by a value in the slice's own rows, and takes a slice in a slice for its sibling. */
function canSlice({ id, slicing }: PublishedElement, elements: PublishedElement[]): boolean {
  const slices = elements.filter((other) => other.id.startsWith(`${id}:`) && !other.id.includes('.', id.length));
  const hasValueAt = (path: string): boolean =>
    Object.keys(elements.find((other) => other.id === path) ?? {}).some((key) => /^(?:fixed|pattern)/.test(key));
  const isStated = ({ type, path }: { type: string; path: string }): boolean =>
    (type === 'type' && path === '$this') ||
    slices.every((slice) => hasValueAt(path === '$this' ? slice.id : `${slice.id}.${path}`));
  return !id.includes(':') && (slicing?.discriminator?.every(isStated) ?? false);
}

/** Without the slices and invariants for which Medplum would reject every message. */
function withinReach(profile: PublishedProfile): PublishedProfile {
  const all = profile.snapshot.element;
  const unsliced = all.filter((element) => element.slicing && !canSlice(element, all));
  const element = all
    .filter(({ id }) => !unsliced.some((sliced) => id.startsWith(`${sliced.id}:`)))
    .map((one) => ({
      ...one,
      slicing: unsliced.includes(one) ? undefined : one.slicing,
      constraint: one.constraint?.filter(({ expression }) => !beyondMedplum.test(expression ?? '')),
    }));
  return { ...profile, snapshot: { element } };
}

/** Medplum has one registry for the whole process, so it holds one release at a time. */
let loaded: { ig: string; profiles: Map<string, PublishedProfile> } | undefined;

function profilesOf(ig: string): Map<string, PublishedProfile> {
  if (loaded?.ig === ig) return loaded.profiles;
  for (const name of loaded ? [] : ['types', 'resources']) {
    indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${name}.json`));
  }
  const profiles = definitionsIn<PublishedProfile>(ig, 'StructureDefinition').map(withinReach);
  profiles.forEach((profile) => loadDataType(profile));
  loaded = { ig, profiles: new Map(profiles.map((profile) => [profile.url, profile])) };
  return loaded.profiles;
}

/** @medplum/core. It reads only JSON, and throws when it finds an error. */
export function askMedplum(request: ValidateRequest): AdapterReply<ValidateRequest> {
  if (request.format !== 'json') return { unsupported: true };
  const profiles = profilesOf(request.ig);
  try {
    const root = JSON.parse(request.content) as Resource;
    const claims = claimsOf(root, request).filter(([, url]) => profiles.has(url));
    if (claims[0]?.[0] !== root) validateResource(root);
    for (const [resource, url] of claims) validateResource(resource, { profile: profiles.get(url) });
    return { valid: true };
  } catch (error) {
    return { valid: false, issues: [String(error)] };
  }
}
