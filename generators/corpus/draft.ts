import type { Format } from '../../fhir/document.js';
import { rootOccurrence } from '../../fhir/profile/occurrences.js';
import { ReferenceIndex } from '../../fhir/references.js';
import { entryResources, strings } from '../../fhir/select.js';
import { clone, type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { routesOf } from '../../profiles/catalogue/rule-routes.js';
import type { Draft, Site } from '../breakers/breaker.js';
import { uuidsFrom } from '../building/stamp.js';
import type { Choices } from './choices.js';
import type { Host } from './host.js';

const uuidLength = 36;

/** Copies a resource, and then gives the copy of any part of it. */
export function copier(rename: (text: string) => string = String): <T extends FhirValue | undefined>(value: T) => T {
  const copies = new Map<FhirObject, FhirObject>();
  function copy(value: FhirValue | undefined): FhirValue | undefined {
    if (typeof value === 'string') return rename(value);
    if (Array.isArray(value)) return value.map(copy) as FhirValue[];
    if (!isObject(value)) return value;
    let node = copies.get(value);
    if (node) return node;
    copies.set(value, (node = {}));
    for (const name in value) node[name] = copy(value[name]);
    return node;
  }
  return (value) => copy(value) as typeof value;
}

/** A receiver takes a message whose ids it has seen for a duplicate, so each case gets its own. */
function withNewIds({ resource, message }: Host, uuid: () => string): (text: string) => string {
  const ids = message ? strings([resource, ...entryResources(resource, 'MessageHeader').slice(0, 1)], 'id') : [];
  const pairs = ids.filter(({ length }) => length === uuidLength).map((id) => [id, uuid()] as const);
  return (text) => (text.length < uuidLength ? text : pairs.reduce((own, pair) => own.replaceAll(...pair), text));
}

function sitesIn(host: Host, rule: string): Site[] {
  const elements = new Set(routesOf(host.release, rule).flatMap(({ steps }) => steps.slice(-1)));
  return [...elements].flatMap((element) => {
    if (element.base) return host.sites.get(element) ?? [];
    // The engine shows a profile's root only as the holder of its children.
    const [child] = element.children;
    return ((child && host.sites.get(child)) ?? []).map(({ holder, resource }) => ({
      element,
      values: [rootOccurrence(holder, element.name)],
      holder,
      resource,
    }));
  });
}

export function draftOf(host: Host, id: string, format: Format, choices: Choices): Draft {
  const uuid = uuidsFrom(`${id}/${host.digest}`);
  const copy = copier(withNewIds(host, uuid));
  const resource = copy(host.resource);
  let references: ReferenceIndex | undefined;
  let earlier: Resource[] | undefined;
  return {
    resource,
    get earlier() {
      return (earlier ??= host.earlier.map(clone));
    },
    release: host.release,
    format,
    uuid,
    choose: (options) => choices.choose(options),
    resolve: (reference, from) => (references ??= new ReferenceIndex(resource)).resolve(reference, from),
    sites: (rule) =>
      sitesIn(host, rule).map((site) => ({
        ...site,
        holder: copy(site.holder),
        resource: copy(site.resource),
        values: site.values.map((own) => ({ ...own, value: copy(own.value), holder: copy(own.holder) })),
      })),
  };
}
