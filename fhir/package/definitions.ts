import { baseType } from '../base/model.js';
import { storedCanonical } from '../base/store.js';
import { baseProfilePrefix, shortName, withoutVersion } from '../canonical.js';
import type { CodeSystem, Definitions, ProfileDefinition, ValueSet } from '../profile/definition.js';
import { firstString, objects, strings } from '../select.js';
import type { Resource } from '../value.js';
import { type Hierarchy, hierarchyOf, toCodeSystem, toValueSet } from './codes.js';
import { completedFromSnapshot, toElementDefinition } from './elements.js';
import type { PackageGraph } from './finder.js';
import type { FhirPackage } from './package.js';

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
    const parent = source && this.#profileOf(source, [...descendants, resource]);
    const hasAncestry = parent !== undefined || parentUrl === baseProfilePrefix + type;
    // The snapshot holds all that a missing parent says.
    const view = hasAncestry && resource.differential ? 'differential' : 'snapshot';
    const elements = objects(this.#mend(resource, owner), view, 'element');
    if (!hasAncestry && elements.length === 0)
      throw owner.fault(`${url} has no snapshot, and its parent ${base} is missing`);
    if (parent && parent.type !== type)
      throw owner.fault(`${url} is for ${type}, but its parent is for ${parent.type}`);

    const id = firstString(resource, 'id') ?? shortName(url);
    const profile: ProfileDefinition = {
      url,
      id,
      name: firstString(resource, 'name') ?? id,
      type,
      parent,
      page: owner.site && `${owner.site.replace(/\/$/, '')}/StructureDefinition-${id}.html`,
      contexts: contextsOf(resource),
      modifier:
        elements.some((element) => element.id === 'Extension' && element.isModifier === true) || parent?.modifier,
      elements: elements.map((element) => {
        const elementId = firstString(element, 'id');
        if (elementId === undefined) throw owner.fault(`an element of ${url} has no id`);
        return toElementDefinition(element, elementId);
      }),
    };
    return view === 'snapshot' ? profile : { ...profile, elements: completedFromSnapshot(profile, resource) };
  }
}

/** A context that is an expression or another extension cannot be told by a path, so the extension may stand anywhere. */
function contextsOf(resource: Resource): string[] | undefined {
  const contexts = objects(resource, 'context');
  return contexts.length > 0 && contexts.every(({ type }) => type === 'element')
    ? strings(contexts, 'expression')
    : undefined;
}
