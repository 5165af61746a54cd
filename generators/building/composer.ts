import { shortName } from '../../fhir/canonical.js';
import { entryResources, firstObject } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { escapeText, xhtmlNamespace } from '../../fhir/xml/text.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { ReferenceStyle } from '../options.js';
import { type ReleaseFacts, releaseFacts } from './release-facts.js';
import { isLowerCaseUuid, type Stamp, uuidsFrom } from './stamp.js';

/** The `.test` domain is reserved, so nothing can ever answer here. */
const baseUrl = 'https://journal.test/fhir/';

export interface Reference extends FhirObject {
  reference: string;
}

/** A copy without what is unset or empty, since FHIR allows neither. */
function pruned(value: FhirValue | undefined): FhirValue | undefined {
  if (Array.isArray(value)) {
    const items = value.map(pruned).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  if (!isObject(value)) return value === '' ? undefined : value;
  let copy: FhirObject | undefined;
  for (const name in value) {
    const child = pruned(value[name]);
    if (child !== undefined) (copy ??= {})[name] = child;
  }
  return copy;
}

/** Gathers the resources of one Bundle, and gives them ids and references in one style. */
export class Composer {
  readonly guide: ReleaseFacts;
  readonly time: string;
  readonly uuid: () => string;
  readonly style: ReferenceStyle;
  readonly demographics: boolean;
  readonly #entries: { fullUrl: string; resource: Resource }[] = [];
  readonly #shared = new Map<string, Reference>();

  constructor(release: Release, stamp: Stamp) {
    this.guide = releaseFacts(release);
    this.time = stamp.time;
    this.uuid = uuidsFrom(stamp.seed);
    this.style = stamp.references ?? 'relative';
    this.demographics = stamp.demographics ?? false;
  }

  #fullUrl(type: string, id: string): string {
    return this.style === 'uuid' && isLowerCaseUuid(id) ? `urn:uuid:${id}` : `${baseUrl}${type}/${id}`;
  }

  reference(type: string, id: string): Reference {
    return { reference: this.style === 'relative' ? `${type}/${id}` : this.#fullUrl(type, id) };
  }

  /** Adds an entry of a profile, or of a bare type. Its narrative is written last, by `narrate`. */
  add(profile: string | { type: string; url?: string }, content: FhirObject, id: string = this.uuid()): Reference {
    const { type, url } = typeof profile === 'string' ? this.guide.profile(profile) : profile;
    const resource: Resource = { resourceType: type, id };
    const meta = pruned({ profile: url && [url], security: firstObject(content.meta)?.security });
    if (meta) resource.meta = meta;
    resource.text = { status: 'generated' };
    for (const name in content) {
      const value = Object.hasOwn(resource, name) ? undefined : pruned(content[name]);
      if (value !== undefined) resource[name] = value;
    }
    this.#entries.push({ fullUrl: this.#fullUrl(type, id), resource });
    return this.reference(type, id);
  }

  /** Adds what several elements refer to, such as an organisation, only the first time that it is asked for. */
  shared(key: string, add: () => Reference): Reference {
    let reference = this.#shared.get(key);
    if (!reference) this.#shared.set(key, (reference = add()));
    return reference;
  }

  /** The entries, with the resource of that id first. */
  entries(firstId: string): { fullUrl: string; resource: Resource }[] {
    return this.#entries.toSorted((a, b) => Number(b.resource.id === firstId) - Number(a.resource.id === firstId));
  }
}

const unshown = new Set(['resourceType', 'id', 'text']);

function isShown(holder: FhirObject, name: string, parentName: string): boolean {
  if (parentName === 'meta') return name === 'security';
  if (name === 'url') return parentName !== 'extension';
  // An attachment's base64 may not stand in a narrative.
  return name !== 'data' && holder[name] !== undefined;
}

/** A value's own text, or that of all its parts. */
function textOf(value: FhirValue | undefined, name: string): string {
  if (Array.isArray(value)) return value.map((item) => textOf(item, name)).join(name === 'given' ? ' ' : '; ');
  if (!isObject(value)) return escapeText(String(value ?? '')).replaceAll('\n', '<br/>\n');
  let text = '';
  for (const child in value) {
    const part = isShown(value, child, name) ? textOf(value[child], child) : '';
    if (part !== '') text += text === '' ? part : ` ${part}`;
  }
  return name === 'extension' ? `(${escapeText(shortName(String(value.url)))}: ${text})` : text;
}

function narrativeOf(resource: Resource): string {
  let rows = '';
  for (const name in resource) {
    if (unshown.has(name)) continue;
    const value = resource[name];
    for (const item of Array.isArray(value) ? value : [value]) {
      const text = textOf(item, name);
      if (text !== '') rows += `<p><b>${escapeText(name)}</b>: ${text}</p>`;
    }
  }
  return `<div xmlns="${xhtmlNamespace}"><p><b>${resource.resourceType}</b> ${String(resource.id)}</p>${rows}</div>`;
}

/** Writes a narrative for each entry. It shows every element, and so meets every release's obligations. */
export function narrate<Bundle extends FhirObject>(bundle: Bundle): Bundle {
  for (const resource of entryResources(bundle)) resource.text = { status: 'generated', div: narrativeOf(resource) };
  return bundle;
}
