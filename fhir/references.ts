import { isResourceType } from './base/model.js';
import type { Place } from './finding.js';
import { firstString, objects } from './select.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from './value.js';

/** As in HL7's validator, which takes no scheme in upper case. */
const absoluteUrl = /^[a-z][a-z0-9+.-]*:./;
const restfulUrl = /^(https?:\/\/.*\/)?([A-Z][A-Za-z]+)\/([A-Za-z0-9.-]{1,64})(?:\/_history\/([A-Za-z0-9.-]{1,64}))?$/;

interface RestfulUrl {
  /** Absent in a relative reference. */
  base?: string;
  type: string;
  id: string;
  version?: string;
}

export function isAbsoluteUrl(url: string): boolean {
  return absoluteUrl.test(url);
}

/** Splits `[base/]Type/id[/_history/version]`. */
export function parseRestfulUrl(url: string): RestfulUrl | undefined {
  const [, base, type, id, version] = restfulUrl.exec(url) ?? [];
  return type && id ? { base, type, id, version } : undefined;
}

interface Home {
  bundle?: Resource;
  entry?: FhirObject;
  fullUrl?: string;
  base?: string;
  container?: Resource;
  /** The Parameters that holds it, among whose resources `Type/id` is looked for. */
  parameters?: Resource;
}

/** Resolves references as R4 does within Bundles and Parameters, and to contained resources. It never looks outside the root. */
export class ReferenceIndex {
  readonly #homes = new Map<FhirObject, Home>();
  readonly #targets = new Map<FhirObject, Map<string, Resource[]>>();
  readonly #resolved = new Map<FhirObject, { from: FhirObject; url: unknown; target: Resource | undefined }>();
  readonly #looseTargets = new Map<Resource, Map<string, Resource>>();
  readonly #entriesByEnding = new Map<Resource, Map<string, FhirObject>>();
  #hasTwins = false;

  constructor(root: Resource) {
    this.#homes.set(root, {});
    for (const [resource, home] of this.#homes) if (isResource(resource)) this.#index(resource, home);
  }

  #index(resource: Resource, home: Home): void {
    if (resource.contained !== undefined) {
      for (const contained of objects(resource, 'contained').filter(isResource)) {
        this.#homes.set(contained, { ...home, container: home.container ?? resource });
        this.#addTarget(resource, `#${firstString(contained, 'id')}`, contained);
      }
    }
    if (resource.resourceType === 'Parameters') {
      for (const held of resourcesOfParameters(objects(resource, 'parameter'))) {
        this.#homes.set(held, { parameters: resource });
        this.#addTarget(resource, `${held.resourceType}/${firstString(held, 'id')}`, held);
      }
    }
    if (resource.resourceType !== 'Bundle') return;
    for (const entry of objects(resource, 'entry')) {
      if (isObject(entry.response) && isResource(entry.response.outcome)) this.#homes.set(entry.response.outcome, {});
      if (!isResource(entry.resource)) continue;
      const fullUrl = typeof entry.fullUrl === 'string' ? entry.fullUrl : undefined;
      const base = fullUrl === undefined ? undefined : baseOf(fullUrl, entry.resource);
      this.#homes.set(entry.resource, { bundle: resource, entry, fullUrl, base });
      if (fullUrl !== undefined) this.#addTarget(resource, fullUrl, entry.resource);
    }
  }

  #addTarget(scope: Resource, url: string, target: Resource): void {
    let targets = this.#targets.get(scope);
    if (!targets) this.#targets.set(scope, (targets = new Map()));
    const sameUrl = targets.get(url);
    if (sameUrl) sameUrl.push(target);
    else targets.set(url, [target]);
    this.#hasTwins ||= sameUrl !== undefined;
  }

  /** The Bundle that has this resource, or its container, as an entry. */
  bundleOf(resource: FhirObject): Resource | undefined {
    return this.#homes.get(resource)?.bundle;
  }

  /** A Bundle's own elements, such as its `meta` and `signature`, stand in it too. */
  nearestBundle(resource: Resource): Resource | undefined {
    return resource.resourceType === 'Bundle' ? resource : this.bundleOf(resource);
  }

  entryOf(resource: FhirObject): FhirObject | undefined {
    return this.#homes.get(resource)?.entry;
  }

  /** The first resource of the message or document that holds this one. */
  headerOf(resource: FhirObject): FhirValue | undefined {
    const { type, entry } = this.bundleOf(resource) ?? ({} as FhirObject);
    const first = (type === 'message' || type === 'document') && Array.isArray(entry) ? entry[0] : undefined;
    return isObject(first) ? first.resource : undefined;
  }

  fullUrlOf(resource: FhirObject): string | undefined {
    return this.#homes.get(resource)?.fullUrl;
  }

  hasBase(resource: FhirObject): boolean {
    return this.#homes.get(resource)?.base !== undefined;
  }

  containerOf(resource: FhirObject): Resource | undefined {
    return this.#homes.get(resource)?.container;
  }

  /** Where a fault would explain that a reference finds nothing: in the entry whose fullUrl ends as the reference does, or is missing. */
  suspectsFor(url: string, from: Resource): Place[] {
    const bundle = this.nearestBundle(from);
    if (!bundle) return [];
    let entries = this.#entriesByEnding.get(bundle);
    if (!entries) {
      entries = new Map(objects(bundle, 'entry').map((entry) => [lastPart(firstString(entry.fullUrl) ?? ''), entry]));
      this.#entriesByEnding.set(bundle, entries);
    }
    const node = entries.get(lastPart(url)) ?? entries.get('');
    return node ? [{ node, child: isResource(node.resource) ? 'fullUrl' : undefined }] : [];
  }

  /** The target of a Reference, or of a reference string, that stands in the resource `from`. */
  resolve(reference: FhirValue | undefined, from: FhirObject): Resource | undefined {
    if (!isObject(reference)) return this.#lookUp(reference, from);
    // Several checks follow each Reference, and a look-up has to build a URL and hash it.
    const known = this.#resolved.get(reference);
    if (known?.from === from && known.url === reference.reference) return known.target;
    const target = this.#lookUp(reference.reference, from);
    this.#resolved.set(reference, { from, url: reference.reference, target });
    return target;
  }

  #lookUp(url: FhirValue | undefined, from: FhirObject): Resource | undefined {
    const home = this.#homes.get(from);
    if (typeof url !== 'string' || !home) return undefined;
    if (url.startsWith('#')) {
      return url === '#' ? home.container : this.#targets.get(home.container ?? from)?.get(url)?.[0];
    }
    return this.#entriesAt(url, home, from)?.[0];
  }

  #entriesAt(url: string, home: Home, from: FhirObject): Resource[] | undefined {
    const targets = this.#targets.get(home.bundle ?? home.parameters ?? from);
    const history = url.indexOf('/_history/');
    const absolute = toAbsolute(history < 0 ? url : url.slice(0, history), home);
    const candidates = absolute === undefined ? undefined : targets?.get(absolute);
    if (history < 0) return candidates;
    const version = url.slice(history + '/_history/'.length);
    return candidates?.filter((candidate) => firstString(candidate, 'meta', 'versionId') === version);
  }

  /** The entries that a reference fits, if there is more than one. */
  rivalsFor(url: string, from: FhirObject): Resource[] | undefined {
    const home = this.#hasTwins ? this.#homes.get(from) : undefined;
    const entries = home?.bundle && this.#entriesAt(url, home, from);
    return entries && entries.length > 1 ? entries : undefined;
  }

  /** FHIRPath's `resolve()` in HL7's validator is laxer: it takes the first entry with that fullUrl, or that type and id. */
  resolveLoosely(reference: FhirValue | undefined, from: Resource): Resource | undefined {
    const url = isObject(reference) ? reference.reference : reference;
    if (typeof url !== 'string') return undefined;
    if (url.startsWith('#')) return this.resolve(url, from);
    const bundle = this.nearestBundle(from);
    if (!bundle) return undefined;
    let byName = this.#looseTargets.get(bundle);
    if (!byName) this.#looseTargets.set(bundle, (byName = entriesByName(bundle)));
    return byName.get(url);
  }
}

function resourcesOfParameters(parameters: FhirObject[]): Resource[] {
  return parameters.flatMap(({ resource, part }) =>
    isResource(resource) ? [resource] : resourcesOfParameters(objects(part)),
  );
}

function lastPart(url: string): string {
  return url.slice(url.lastIndexOf('/') + 1);
}

function entriesByName(bundle: Resource): Map<string, Resource> {
  const byName = new Map<string, Resource>();
  for (const { fullUrl, resource } of objects(bundle, 'entry').reverse()) {
    if (!isResource(resource)) continue;
    if (typeof fullUrl === 'string') byName.set(fullUrl, resource);
    if (typeof resource.id === 'string') byName.set(`${resource.resourceType}/${resource.id}`, resource);
  }
  return byName;
}

/** R4 allows few characters in a base. HL7's validator adds the underscore. */
const basedUrl = /^(https?:\/\/[\w\\.:%$/-]*\/|)([A-Z][A-Za-z]+)\/([^/]+)$/;

/** A relative reference has a meaning only in an entry whose fullUrl ends in `Type/id`. */
function baseOf(fullUrl: string, resource: Resource): string | undefined {
  const [, base, type = '', id = ''] = basedUrl.exec(fullUrl) ?? [];
  // The resource's own type and id are judged where they stand.
  const isOwn = type === resource.resourceType && id === resource.id;
  return isOwn || (isResourceType(type) && parseRestfulUrl(fullUrl)) ? base : undefined;
}

function toAbsolute(url: string, { fullUrl, base }: Home): string | undefined {
  if (fullUrl === undefined || isAbsoluteUrl(url)) return url;
  return base === undefined ? undefined : base + url;
}
