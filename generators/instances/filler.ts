import { createHash } from 'node:crypto';
import { baseType, isPrimitiveType, propertyName } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { profileIn } from '../../fhir/profile/look-up.js';
import { firstObject, firstString, select } from '../../fhir/select.js';
import { type Terminology, terminologyOf } from '../../fhir/terminology/terminology.js';
import { clone, type FhirObject, type FhirValue, isObject, type Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { codedAs } from '../breakers/structural/example.js';
import { plainValue } from '../breakers/structural/plain-value.js';
import type { Composer, Reference } from '../building/composer.js';
import { attachmentTypes, tinyFile } from '../building/files.js';
import { demographicsOf } from '../building/person-number.js';
import type { Detail, InstanceOptions } from '../options.js';
import { richValue } from '../variations/rich-values.js';
import { codeIn, conceptsFor, withOwnDisplay } from './coded.js';
import { type Chooser, minOf, type Slot, slotsOf } from './slots.js';
import { servesAs, targetsOf } from './targets.js';
import { type Cast, complete, values } from './values.js';
import { childViews, demandedValue, elementsOf, leadsTo, typeProfileUrls, type Views } from './views.js';

const codedTypes = new Set(['code', 'string', 'uri', 'Coding', 'CodeableConcept', 'Quantity']);

/** How many references away from its first resource a Bundle's entries still vary. */
const variedDepth = 1;

/** An attachment whose data is of its type, and whose size and hash are those of its data. */
function consistent(attachment: FhirObject): FhirObject {
  const type = firstString(attachment.contentType) ?? '';
  const data = attachmentTypes.includes(type) ? tinyFile(type) : btoa('Proeve');
  const bytes = Buffer.from(data, 'base64');
  const derived = { data, size: bytes.length, hash: createHash('sha1').update(bytes).digest('base64') };
  return {
    ...attachment,
    ...Object.fromEntries(Object.entries(derived).filter(([name]) => attachment[name] !== undefined)),
  };
}

/** Makes instances by walking a profile, so that they follow any guide without being written for it. */
export class Filler {
  /** Profiles to take in the place of those that they build on, since the Bundle asks for them. */
  preferred: ProfileDefinition[] = [];
  readonly #composer: Composer;
  readonly #chooser: Chooser;
  readonly #terminology: Terminology;
  readonly #detail: Detail | undefined;
  readonly #guest: ProfileDefinition | undefined;
  readonly #targets = new Map<ProfileDefinition, Reference>();
  /** For each resource that is being made, the outermost first: what it contains. */
  readonly #open: Map<ProfileDefinition, Resource>[] = [];

  /** `guest` is a datatype or extension that the instance is only a host for. */
  constructor(
    composer: Composer,
    cast: Cast,
    options: InstanceOptions & Pick<Chooser, 'insisted'>,
    guest?: ProfileDefinition,
  ) {
    const { definitions, builtIn } = composer.guide.release;
    const alternative = options.alternative ?? (options.detail ? 0 : undefined);
    let made = 0;
    const next = () => nth(cast.choices, made++);
    this.#composer = composer;
    this.#terminology = terminologyOf(definitions);
    this.#detail = options.detail;
    this.#guest = guest;
    this.#chooser = {
      ...cast,
      composer,
      roams: !builtIn,
      insisted: options.insisted,
      pick: (items) => nth(items, next()),
      either: (items) => nth(items, alternative ?? next()),
      referTo: (name) => this.referTo(composer.guide.profile(name)),
      leadsToGuest: (element) => guest !== undefined && leadsTo(element, guest, definitions),
    };
  }

  /** Adds a resource, with those that it refers to, and gives its id. */
  addResource(profile: ProfileDefinition, detail: Detail | undefined, id: string = this.#composer.uuid()): string {
    const ownId = firstString(demandedValue(childViews([compileProfile(profile).root], 'id'))) ?? id;
    this.#composer.add(profile, this.#content(profile, detail), ownId);
    return ownId;
  }

  /** A reference to a resource of the profile, which is added when it is first needed. */
  referTo(asked: ProfileDefinition): Reference {
    const known = [...this.#targets].find(([added]) => servesAs(added, asked))?.[1];
    if (known) return known;
    const profile = this.preferred.find((own) => servesAs(own, asked)) ?? asked;
    const id = this.#composer.uuid();
    const reference = this.#composer.reference(profile.type, id);
    this.#targets.set(profile, reference);
    this.addResource(
      profile,
      this.preferred.length > 0 && this.#open.length <= variedDepth ? this.#detail : 'minimal',
      id,
    );
    return reference;
  }

  /** The slots that an element of an object gets. */
  slots(base: BaseElement, place: Slot): Slot[] {
    return slotsOf(base, place, 0, this.#chooser);
  }

  #content(profile: ProfileDefinition, detail: Detail | undefined): FhirObject {
    const { type, url } = profile;
    const isDescribed = this.#composer.demographics && type === 'Patient' && detail !== 'minimal';
    // The composer writes the id and the narrative.
    const frame = { id: '', meta: url ? { profile: [this.#composer.guide.canonicalOf(profile)] } : {}, text: {} };
    const given = isDescribed ? { ...frame, ...demographicsOf(this.#chooser.patient, this.#composer.time) } : frame;
    const contained = new Map<ProfileDefinition, Resource>();
    this.#open.push(contained);
    const { id, meta, ...content } = this.object(
      type,
      { id: type, views: [compileProfile(profile).root], detail },
      given,
    );
    this.#open.pop();
    return { id, meta, ...(contained.size > 0 && { contained: [...contained.values()] }), ...content };
  }

  #reference(base: BaseElement, views: Views): Reference {
    const targets = targetsOf(base, views, this.#composer.guide);
    const profile = targets.length > 1 ? this.#chooser.either(targets) : nth(targets, 0);
    const { contained: mustContain, bundled } =
      views.find(({ types }) => types?.length)?.types?.find(({ code }) => code === 'Reference') ?? {};
    const contained = nth(this.#open.length > 0 ? this.#open : [new Map<ProfileDefinition, Resource>()], -1);
    let inner = bundled ? undefined : [...contained].find(([own]) => servesAs(own, profile))?.[1];
    if (!inner && !mustContain) return this.referTo(profile);
    if (!inner)
      contained.set(
        profile,
        (inner = this.#composer.resource(profile, this.#content(profile, 'minimal'), this.#composer.uuid())),
      );
    return { reference: `#${String(inner.id)}` };
  }

  /** A value that was given for an element, with what the profile demands of it and below it. */
  #completed(value: FhirValue, type: string, place: Slot): FhirValue {
    if (Array.isArray(value)) return value.map((item) => this.#completed(item, type, place));
    const demanded = demandedValue(place.views);
    if (!isObject(value)) return demanded ?? value;
    if (place.views.some(({ fixed }) => fixed !== undefined)) return clone(demanded ?? value);
    if (place.views.length === 0 || type === 'Resource' || type === 'Narrative') return value;
    return this.object(type, place, { ...value, ...firstObject(demanded) });
  }

  /** `given` with what the profile demands or offers beyond it, in FHIR's order. */
  object(type: string, { id, views, detail }: Slot, given: FhirObject): FhirObject {
    const object: FhirObject = {};
    const properties = baseType(type)?.properties;
    for (const base of elementsOf(type)) {
      const place = { id: `${id}.${base.name}`, views: childViews(views, base.name), detail };
      const name = Object.keys(given).find((own) => properties?.get(own)?.element === base);
      const value = name === undefined ? undefined : given[name];
      if (name !== undefined && (value !== undefined || minOf(place.views) === 0)) {
        const isAllowed = value !== undefined && place.views.every(({ max }) => max > 0);
        if (isAllowed) object[name] = this.#completed(value, properties?.get(name)?.type ?? '', place);
        continue;
      }
      const isThePoint =
        type === 'Extension'
          ? base.name === 'value[x]' && object.extension === undefined
          : base.name === 'coding' && place.views.length > 0;
      const isComplex =
        type === 'Extension' && base.name === 'extension' && childViews(views, 'value[x]').some(({ max }) => max === 0);
      for (const one of slotsOf(base, place, isThePoint || isComplex ? 1 : 0, this.#chooser)) {
        const own = propertyName(base, one.type ?? nth(base.types, 0));
        const made = this.#value(type, base, one, object);
        if (made !== undefined) object[own] = base.repeats ? [...select(object[own]), made] : made;
      }
    }
    if (type === 'Coding') return withOwnDisplay(object, views, this.#terminology);
    return type === 'Attachment' ? consistent(object) : object;
  }

  #boundValue(
    owner: string,
    base: BaseElement,
    type: string,
    views: Views,
    siblings: FhirObject,
  ): FhirValue | undefined {
    // A binding on a Coding's system is a slip in the profile: no code is a URL.
    if (!codedTypes.has(type) || (owner === 'Coding' && base.name === 'system')) return undefined;
    const codings = childViews(views, 'coding');
    if (codings.some(({ slices }) => minOf(slices) > 0) || demandedValue(codings) !== undefined) return undefined;
    const concepts = conceptsFor(base, views, this.#terminology);
    if (concepts.length > 0) return codedAs(type, this.#chooser.pick(concepts));
    return base.name === 'code' && typeof siblings.system === 'string'
      ? codeIn(siblings.system, this.#terminology)
      : undefined;
  }

  #extensionStart(url: string | undefined, views: Views): FhirObject | undefined {
    if (url !== undefined) return { url };
    return demandedValue(childViews(views, 'url')) === undefined ? firstObject(plainValue('Extension')) : {};
  }

  #value(owner: string, base: BaseElement, place: Slot, siblings: FhirObject): FhirValue | undefined {
    const type = place.type ?? nth(base.types, 0);
    if (type === 'Resource' || type === 'Narrative') return plainValue(type);
    const [url] = typeProfileUrls(place.views, base.types.length > 1 ? type : undefined);
    const profile = url === undefined ? undefined : profileIn(this.#composer.guide.release.definitions, url);
    const views = profile ? [...place.views, compileProfile(profile).root] : place.views;
    const demanded = demandedValue(views);
    if (demanded !== undefined && (!isObject(demanded) || views.some(({ fixed }) => fixed !== undefined)))
      return clone(demanded);

    const demands = (profile?.elements ?? []).flatMap(({ invariants = [] }) => invariants.map(({ key }) => key));
    const paths = type === base.types[0] ? [place.id, place.id.replace(/:[^.]+/g, ''), `${owner}.${base.name}`] : [];
    const isBound = views.some(({ rules }) => rules.binding?.severity === 'error') && this.#chooser.roams;
    const key = [...(isBound ? [] : paths), profile?.name ?? '', ...demands].find((own) => Object.hasOwn(values, own));
    const listed = values[key ?? '']?.(this.#chooser);
    if (complete.has(place.id) && listed !== undefined) return listed;

    const parts = (name: string): Views => childViews(views, name);
    const isLogical =
      parts('identifier').length > 0 && minOf(parts('reference')) === 0 && !views.some(({ rules }) => rules.bundled);
    if (type === 'Reference' && !isLogical)
      return this.#completed(listed ?? this.#reference(base, views), type, { ...place, views, detail: 'minimal' });
    const start =
      listed ??
      demanded ??
      this.#boundValue(owner, base, type, views, siblings) ??
      (parts('coding').length > 0 ? {} : values[type]?.(this.#chooser));
    if (isPrimitiveType(type)) return start ?? richValue(owner, base, type);

    const frame = type === 'Extension' ? this.#extensionStart(url, views) : {};
    if (!frame) return undefined;
    const given = { ...frame, ...firstObject(start), ...firstObject(demanded) };
    const detail = profile && profile === this.#guest ? this.#detail : place.detail;
    for (const own of [detail, 'full'] as const) {
      const object = this.object(type, { ...place, views, detail: own }, given);
      if (Object.keys(object).length > 0) return object;
    }
    return richValue(owner, base, type);
  }
}
