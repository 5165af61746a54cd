import { baseType } from '../base/model.js';
import { r4Profile } from '../base/profiles.js';
import { storedCanonical } from '../base/store.js';
import { baseProfilePrefix, withoutVersion } from '../canonical.js';
import type { CodeSystem, Definitions, ProfileDefinition, ValueSet } from '../profile/definition.js';
import { plainTypeOf } from '../profile/look-up.js';
import { firstString, objects } from '../select.js';
import type { Resource } from '../value.js';
import { type Hierarchy, hierarchyOf, toCodeSystem, toValueSet } from './codes.js';
import { completedFromSnapshot } from './elements.js';
import type { PackageGraph } from './finder.js';
import type { FhirPackage } from './package.js';
import { toProfile, withIds } from './profile.js';

interface Found {
  resource: Resource;
  owner: FhirPackage;
}

/** Corrects a StructureDefinition that is known to have been published with a fault. */
type Mend = (resource: Resource, owner: FhirPackage) => Resource;

function findIn(packages: FhirPackage[], type: string, url: string): Found | undefined {
  for (const owner of packages) {
    const resource = owner.find(type, url);
    if (resource) return { resource, owner };
  }
  return undefined;
}

function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** The definitions of a package and its dependencies, each put into the engine's model when it is first needed. */
export class PackageDefinitions implements Definitions {
  readonly #graph: PackageGraph;
  readonly #mend: Mend;
  readonly #pins: FhirPackage[];
  readonly #profiles = new Map<Resource, ProfileDefinition | undefined>();
  readonly #valueSets = new Map<string, ValueSet | undefined>();
  readonly #codeSystems = new Map<string, CodeSystem | undefined>();

  constructor(graph: PackageGraph, mend: Mend = (resource) => resource) {
    this.#mend = mend;
    this.#graph = graph;
    this.#pins = graph.pinsOf(graph.root);
  }

  profile(url: string): ProfileDefinition | undefined {
    const found = findIn(this.#pins, 'StructureDefinition', url);
    return found && this.#profileOf(found, []);
  }

  profilesOf(owner: FhirPackage): ProfileDefinition[] {
    return owner.urlsOf('StructureDefinition').flatMap((url) => this.profile(url) ?? []);
  }

  valueSet(url: string): ValueSet | undefined {
    return remembered(this.#valueSets, url, () => {
      const resource = findIn(this.#pins, 'ValueSet', url)?.resource;
      return resource && toValueSet(resource, url, (system) => this.#hierarchy(system));
    });
  }

  #hierarchy(system: string): Hierarchy | undefined {
    const resource = findIn(this.#pins, 'CodeSystem', system)?.resource;
    if (!resource) return storedCanonical(system)?.codeSystem?.children;
    return resource.content === 'complete' ? hierarchyOf(resource) : undefined;
  }

  codeSystem(url: string): CodeSystem | undefined {
    return remembered(this.#codeSystems, url, () => {
      const resource = findIn(this.#pins, 'CodeSystem', url)?.resource;
      return resource && resource.content !== 'supplement' ? toCodeSystem(resource, url) : undefined;
    });
  }

  #profileOf(found: Found, descendants: Resource[]): ProfileDefinition | undefined {
    const { resource, owner } = found;
    if (descendants.includes(resource)) throw owner.fault(`${firstString(resource, 'url')} is built on itself`);
    return remembered(this.#profiles, resource, () => this.#convert(found, descendants));
  }

  /** A profile keeps the parent that it was published with, whatever version of that guide the release pins. */
  #convert({ resource, owner }: Found, descendants: Resource[]): ProfileDefinition | undefined {
    const [url = '', type = '', base = ''] = ['url', 'type', 'baseDefinition'].map((name) =>
      firstString(resource, name),
    );
    if (resource.derivation === 'specialization' || resource.kind === 'logical' || !baseType(type)) return undefined;

    const parentUrl = withoutVersion(base);
    const source = findIn(this.#graph.pinsOf(owner), 'StructureDefinition', parentUrl);
    const packaged = source && this.#profileOf(source, [...descendants, resource]);
    // The snapshot holds all that a missing parent says.
    const parent = packaged ?? (resource.snapshot ? undefined : r4Profile(parentUrl));
    const hasAncestry = parent !== undefined || parentUrl === baseProfilePrefix + type;
    const view = hasAncestry && resource.differential ? 'differential' : 'snapshot';
    const elements = withIds(objects(this.#mend(resource, owner), view, 'element'));
    if (!hasAncestry && elements.length === 0)
      throw owner.fault(`${url} has no snapshot, and its parent ${base} is missing`);
    if (parent && parent.type !== type)
      throw owner.fault(`${url} is for ${type}, but its parent is for ${parent.type}`);
    if (elements.some(({ id }) => typeof id !== 'string')) throw owner.fault(`an element of ${url} has no path`);

    const profile = toProfile(resource, elements, parent);
    const isAtHand = (other: string): boolean =>
      findIn(this.#pins, 'StructureDefinition', other) !== undefined ||
      storedCanonical(other) !== undefined ||
      plainTypeOf(other) !== undefined;
    return {
      ...profile,
      page: owner.site && `${owner.site.replace(/\/$/, '')}/StructureDefinition-${profile.id}.html`,
      elements: view === 'snapshot' ? profile.elements : completedFromSnapshot(profile, resource, isAtHand),
    };
  }
}
