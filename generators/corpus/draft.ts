import { createHash } from 'node:crypto';
import { type Format, writeResource } from '../../fhir/document.js';
import type { Finding } from '../../fhir/finding.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import { rootOccurrence } from '../../fhir/profile/occurrences.js';
import { ReferenceIndex } from '../../fhir/references.js';
import { clone, type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { type Release, wholeOf } from '../../profiles/catalogue/release.js';
import { routesOf } from '../../profiles/catalogue/rule-routes.js';
import { addTo } from '../../profiles/messaging/reading/values.js';
import { validateContent } from '../../profiles/validate.js';
import type { Draft, Site } from '../breakers/breaker.js';
import { ownIdsOf } from '../building/own-ids.js';
import { uuidsFrom } from '../building/stamp.js';
import type { Instance } from '../instances/arbitrary.js';

/** Ends an attempt whose breaker found nothing to choose from. */
export class NothingToChoose {}

interface Answer {
  index: number;
  of: number;
}

/** Answers one attempt's choices. */
export class Choices {
  readonly #offset: number;
  readonly #answers: Answer[];
  #position = 0;

  /** `offset` turns every list of options, so that random cases break in other places than the corpus's. */
  constructor(offset: number = 0, answers: Answer[] = []) {
    this.#offset = offset;
    this.#answers = answers;
  }

  choose<T>(options: readonly T[]): T {
    if (options.length === 0) throw new NothingToChoose();
    const { index } = (this.#answers[this.#position++] ??= { index: 0, of: options.length });
    return options[(index + this.#offset) % options.length] as T;
  }

  again(): Choices {
    return new Choices(this.#offset, [...this.#answers]);
  }

  /** The next combination of answers, until all have been given. */
  next(): Choices | undefined {
    const last = this.#answers.findLastIndex(({ index, of }) => index + 1 < of);
    const answer = this.#answers[last];
    return (
      answer && new Choices(this.#offset, [...this.#answers.slice(0, last), { ...answer, index: answer.index + 1 }])
    );
  }
}

/** An instance with what one validation shows of it, so that any number of breakers can start from it. */
export interface Host extends Instance {
  release: Release;
  /** The name of the profile that it was made for. */
  subject: string;
  /** It is a whole message or document of the release's standard. */
  message: boolean;
  valid: boolean;
  /** What the validator says of it before any change. */
  findings: Finding[];
  digest: string;
  sites: Map<ProfileElement, Site[]>;
}

export function surveyHost(instance: Instance, release: Release, subject: string): Host {
  const sites = new Map<ProfileElement, Site[]>();
  const slicedElements = new Map<ProfileElement, ProfileElement>();
  const text = writeResource(instance.resource, 'json');
  const { valid, findings, resource, profile } = validateContent(text, {
    release,
    profile: instance.profile,
    observe(element, values, holder, _, owner) {
      for (const slice of element.slices) slicedElements.set(slice, element);
      const site = { element, sliced: slicedElements.get(element), values, holder, resource: owner };
      if (!sites.get(element)?.push(site)) sites.set(element, [site]);
    },
  });
  const root = resource as Resource;
  const message = profile !== undefined && profile === wholeOf(release)?.profile;
  const digest = createHash('sha256').update(text).digest('hex');
  return { ...instance, resource: root, release, subject, message, valid, findings, digest, sites };
}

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
  const ids = message ? ownIdsOf(resource) : [];
  const pairs = ids.filter(({ length }) => length === uuidLength).map((id) => [id, uuid()] as const);
  return (text) => (text.length < uuidLength ? text : pairs.reduce((own, pair) => own.replaceAll(...pair), text));
}

export function sitesIn(host: Host, rule: string): Site[] {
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

function elementsByHolder(
  { sites }: Host,
  copy: (holder: FhirObject) => FhirObject,
): Map<FhirObject, ProfileElement[]> {
  const elements = new Map<FhirObject, ProfileElement[]>();
  for (const { holder, element } of [...sites.values()].flat()) addTo(elements, copy(holder), element);
  return elements;
}

export function draftOf(host: Host, id: string, format: Format, choices: Choices): Draft {
  const uuid = uuidsFrom(`${id}/${host.digest}`);
  const copy = copier(withNewIds(host, uuid));
  let references: ReferenceIndex | undefined;
  let earlier: Resource[] | undefined;
  let elements: Map<FhirObject, ProfileElement[]> | undefined;
  return {
    // Most attempts end at a look at the sites, and need no copy of the rest.
    get resource() {
      return copy(host.resource);
    },
    get earlier() {
      return (earlier ??= host.earlier.map(clone));
    },
    release: host.release,
    format,
    uuid,
    choose: (options) => choices.choose(options),
    resolve: (reference, from) => (references ??= new ReferenceIndex(copy(host.resource))).resolve(reference, from),
    elementsIn: (holder) => (elements ??= elementsByHolder(host, copy)).get(holder) ?? [],
    sites: (rule) =>
      sitesIn(host, rule).map((site) => ({
        ...site,
        holder: copy(site.holder),
        resource: copy(site.resource),
        values: site.values.map((own) => ({ ...own, value: copy(own.value), holder: copy(own.holder) })),
      })),
  };
}
