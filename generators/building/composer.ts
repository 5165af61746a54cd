import { baseType } from '../../fhir/base/model.js';
import { shortName } from '../../fhir/canonical.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { entryResources, firstObject, firstString, objects, strings } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../../fhir/value.js';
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

/** A profile, its name, or a bare type. */
type Kind = ProfileDefinition | string | { type: string; elements?: never };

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

  /** A resource of a profile, or of a bare type. Its narrative is written last, by `narrate`. */
  resource(profile: Kind, content: FhirObject, id: string): Resource {
    const own = typeof profile === 'string' ? this.guide.profile(profile) : profile;
    const resource: Resource = { resourceType: own.type, id };
    const declared = own.elements !== undefined && own.url !== '' && [this.guide.canonicalOf(own)];
    const meta = pruned({ profile: declared || undefined, ...firstObject(content.meta) });
    if (meta) resource.meta = meta;
    if (baseType(own.type)?.properties.has('text') !== false) resource.text = { status: 'generated' };
    for (const name in content) {
      const value = Object.hasOwn(resource, name) ? undefined : pruned(content[name]);
      if (value !== undefined) resource[name] = value;
    }
    return resource;
  }

  add(profile: Kind, content: FhirObject, id: string = this.uuid()): Reference {
    const resource = this.resource(profile, content, id);
    this.#entries.push({ fullUrl: this.#fullUrl(resource.resourceType, id), resource });
    return this.reference(resource.resourceType, id);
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
  if (name === 'div') return false;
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
  // A document's profile and language are a part of what it says.
  const isHeading = resource.resourceType === 'Composition';
  const profile = isHeading ? ` ${escapeText(strings(resource.meta, 'profile').join(' '))}` : '';
  const code = isHeading && firstString(resource.language)?.replace(/[^\w-]/g, '');
  const language = code ? ` xml:lang="${code}" lang="${code}"` : '';
  return `<div xmlns="${xhtmlNamespace}"${language}><p><b>${resource.resourceType}</b> ${String(resource.id)}${profile}</p>${rows}</div>`;
}

/** Writes a narrative for each entry. It shows every element, and so meets every release's obligations. */
export function narrate<Bundle extends FhirObject>(bundle: Bundle): Bundle {
  for (const entry of entryResources(bundle)) {
    const contained = objects(entry.contained)
      .filter(isResource)
      .filter(({ text }) => text !== undefined);
    for (const resource of [...contained, entry])
      if (baseType(resource.resourceType)?.properties.has('text') !== false)
        resource.text = { status: 'generated', div: narrativeOf(resource) };
  }
  return bundle;
}
