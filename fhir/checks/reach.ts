import { baseRules } from '../rules.js';
import { entryResources, objects } from '../select.js';
import { isResource, type Resource } from '../value.js';
import { linksIn } from './link-values.js';
import type { FoundReference, Tools } from './surroundings.js';

class Neighbours {
  readonly #byResource = new Map<Resource, Resource[]>();

  join(first: Resource, second: Resource): void {
    this.#of(first).push(second);
    this.#of(second).push(first);
  }

  #of(resource: Resource): Resource[] {
    let own = this.#byResource.get(resource);
    if (!own) this.#byResource.set(resource, (own = []));
    return own;
  }

  /** The entries that no chain links to the first. */
  loose(entries: Resource[]): Resource[] {
    const reached = new Set(entries.slice(0, 1));
    for (const resource of reached) for (const neighbour of this.#of(resource)) reached.add(neighbour);
    return entries.filter((entry) => !reached.has(entry));
  }
}

/** Entries are also linked by URLs, such as an attachment's, and by being the Bundle's style sheet. */
function joinByUrls(bundle: Resource, entries: Resource[], neighbours: Neighbours, { references }: Tools): void {
  for (const entry of entries) {
    const links = [entry, ...objects(entry, 'contained').filter(isResource)].flatMap(linksIn);
    for (const { url, type } of links) {
      const target = type === 'canonical' ? undefined : references.resolve(url.replace(/#.*/, ''), entry);
      if (target) neighbours.join(entry, target);
    }
  }
  for (const { relation, url } of objects(bundle, 'link')) {
    const sheet = relation === 'stylesheet' ? references.resolveLoosely(url, bundle) : undefined;
    if (sheet && entries[0]) neighbours.join(entries[0], sheet);
  }
}

/** For messages and documents in which nothing else is wrong: a broken reference would leave entries loose too. */
export function checkReachable(bundles: Resource[], found: FoundReference[], tools: Tools): void {
  const headed = bundles.filter(({ type }) => type === 'message' || type === 'document');
  if (headed.length === 0) return;
  const neighbours = new Neighbours();
  for (const { resource, target } of found) {
    if (target && resource.resourceType !== 'Bundle')
      neighbours.join(tools.references.containerOf(resource) ?? resource, target);
  }
  for (const bundle of headed) {
    const entries = entryResources(bundle);
    if (neighbours.loose(entries).length === 0) continue;
    joinByUrls(bundle, entries, neighbours, tools);
    const rule = baseRules[bundle.type === 'message' ? 'fhir/unreachable-entry' : 'fhir/document-entry'];
    for (const node of neighbours.loose(entries)) {
      const message = `No chain of references links this ${node.resourceType} to the ${entries[0]?.resourceType}.`;
      tools.faults.add(rule, 'general', { node }, message);
    }
  }
}
