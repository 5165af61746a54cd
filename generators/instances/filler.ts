import { isPrimitiveType } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { withoutVersion } from '../../fhir/canonical.js';
import { compileProfile, derivesFrom } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { firstObject, firstString, select } from '../../fhir/select.js';
import { type FhirObject, type FhirValue, isObject } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import type { Composer, Reference } from '../building/composer.js';
import { demographicsOf } from '../building/person-number.js';
import type { Detail, InstanceOptions } from '../options.js';
import { type Cast, complete, type ValueContext, values } from './values.js';
import { childViews, demandedValue, elementsOf, leadsTo, propertyOf, typeProfileUrls, type Views } from './views.js';

/** Where a value stands, and how much of what is optional it gets. */
interface Slot {
  id: string;
  views: Views;
  detail: Detail | undefined;
}

interface Chooser extends ValueContext {
  /** Whether an element must be there for the sake of the datatype that the instance is a host for. */
  leadsToGuest(element: ProfileElement): boolean;
}

/** An invariant of DK Core asks for this slice or one like it, though none is required. */
const alwaysChosen = 'Organization.identifier:SOR-ID';
/** A producer must have three identifiers, and this is the third that is meant. */
const firstSpare = 'Organization.identifier:ProducentID';

/** DK Core has a slice whose system holds a version after `|`, which no valid Coding can match. */
function canBeFilled(slice: ProfileElement): boolean {
  return slice.max > 0 && !String(demandedValue(childViews([slice], 'system'))).includes('|');
}

function isWanted({ views, detail }: Slot, chooser: Chooser): boolean {
  if (views.some((view) => view.min > 0 || chooser.leadsToGuest(view))) return true;
  return views.length > 0 && (detail ? detail === 'full' : chooser.pick([false, true]));
}

/** One place for each value that an element gets. */
function slotsOf(base: BaseElement, place: Slot, atLeast: number, chooser: Chooser): Slot[] {
  const { id, views } = place;
  if (views.some(({ max }) => max === 0)) return [];
  const min = Math.max(atLeast, base.min, ...views.map((view) => view.min));
  const slices = views
    .flatMap((view) => view.slices.filter(canBeFilled))
    .map((slice): Slot => ({ ...place, id: `${id}:${slice.sliceName}`, views: [slice] }));

  const person = { 'Patient.identifier': chooser.patient, 'RelatedPerson.identifier': chooser.relative }[id];
  if (person || slices.length === 0) {
    // A person has an eCPR only for want of a CPR number, so never more than one of those slices.
    const own = slices.find((slice) => slice.id === `${id}:${person?.ecpr?.type ?? 'cpr'}`);
    return min > 0 || isWanted(place, chooser) ? [own ?? place] : [];
  }
  const chosen = slices.filter((slice) => slice.id === alwaysChosen || isWanted(slice, chooser));
  if (!base.repeats && chosen.length > 1) return [chooser.either(chosen)];
  const spare = slices.filter((slice) => !chosen.includes(slice));
  spare.sort((a, b) => Number(b.id === firstSpare) - Number(a.id === firstSpare));
  return [...chosen, ...spare.slice(0, Math.max(0, min - chosen.length))];
}

/** What the composer writes of a resource. */
const frame: FhirObject = { id: '', meta: {}, text: {} };
/** For a Reference whose target no profile narrows. */
const usualTargets = ['MedComCoreOrganization', 'MedComCorePatient', 'DkCoreOrganization', 'DkCorePatient'];

/** Makes instances by walking a profile, so that they follow each release without being written for it. */
export class Filler {
  readonly #composer: Composer;
  readonly #chooser: Chooser;
  readonly #guest: { profile: ProfileDefinition; detail?: Detail } | undefined;
  readonly #targets = new Map<ProfileDefinition, Reference>();

  /** `guest` is a datatype or extension that the instance is only a host for. */
  constructor(composer: Composer, cast: Cast, options: InstanceOptions, guest?: ProfileDefinition) {
    const { definitions } = composer.guide.release;
    const alternative = options.alternative ?? (options.detail ? 0 : undefined);
    let made = 0;
    const next = () => nth(cast.choices, made++);

    this.#composer = composer;
    this.#guest = guest && { profile: guest, detail: options.detail };
    this.#chooser = {
      ...cast,
      composer,
      pick: (items) => nth(items, next()),
      either: (items) => nth(items, alternative ?? next()),
      referTo: (name) => this.#referTo(composer.guide.profile(name)),
      leadsToGuest: (element) => guest !== undefined && leadsTo(element, guest, definitions),
    };
  }

  /** Adds a resource, with those that it refers to, and gives its id. */
  addResource(profile: ProfileDefinition, detail: Detail | undefined, id: string = this.#composer.uuid()): string {
    const views = [compileProfile(profile).root];
    const ownId = firstString(demandedValue(childViews(views, 'id'))) ?? id;
    const isDescribed = this.#composer.demographics && profile.type === 'Patient' && detail !== 'minimal';
    const given = isDescribed ? { ...frame, ...demographicsOf(this.#chooser.patient, this.#composer.time) } : frame;
    this.#composer.add(profile, this.#object(profile.type, { id: profile.type, views, detail }, given), ownId);
    return ownId;
  }

  #referTo(profile: ProfileDefinition): Reference {
    const known = [...this.#targets].find(([added]) => derivesFrom(added, profile.url))?.[1];
    if (known) return known;
    const id = this.#composer.uuid();
    const reference = this.#composer.reference(profile.type, id);
    this.#targets.set(profile, reference);
    this.addResource(profile, 'minimal', id);
    return reference;
  }

  #reference(base: BaseElement, views: Views): Reference {
    const { guide } = this.#composer;
    const urls = views.flatMap(({ types = [] }) => types.flatMap(({ targets = [] }) => targets));
    const named = urls.flatMap((url) => guide.release.definitions.profile(withoutVersion(url)) ?? []);
    const usual = usualTargets.filter((name) => guide.has(name)).map((name) => guide.profile(name));
    const profile =
      named.length > 0 ? this.#chooser.either(named) : usual.find(({ type }) => base.targets?.includes(type) ?? true);
    return profile ? this.#referTo(profile) : { reference: `${base.targets?.[0] ?? 'Basic'}/${this.#composer.uuid()}` };
  }

  /** `given` with what the profile demands or offers beyond it, in FHIR's order. */
  #object(type: string, { id, views, detail }: Slot, given: FhirObject): FhirObject {
    const object: FhirObject = {};
    for (const base of elementsOf(type)) {
      const place = { id: `${id}.${base.name}`, views: childViews(views, base.name), detail };
      const givenName = Object.keys(given).find(
        (name) => base.name === name || (base.name === 'value[x]' && name.startsWith('value')),
      );
      if (givenName !== undefined) {
        const value = given[givenName];
        object[givenName] = typeof value === 'object' ? value : (demandedValue(place.views) ?? value);
        continue;
      }
      const isThePoint =
        type === 'Extension' ? base.name === 'value[x]' : base.name === 'coding' && place.views.length > 0;
      for (const one of slotsOf(base, place, isThePoint ? 1 : 0, this.#chooser)) {
        const { name } = propertyOf(base, one.views);
        const value = this.#value(base, one);
        if (value === undefined) continue;
        object[name] = base.repeats ? [...select(object[name]), value] : value;
      }
    }
    return object;
  }

  #boundValue(type: string, base: BaseElement, views: Views): FhirValue | undefined {
    const valueSets = [views.find(({ binding }) => binding)?.binding?.valueSet, base.valueSet];
    const concepts = valueSets
      .map((url) => (url ? this.#composer.guide.concepts(url) : []))
      .find((list) => list.length > 0);
    if (!concepts) return undefined;
    const { system, code } = this.#chooser.pick(concepts);
    if (type === 'CodeableConcept') return { coding: [{ system, code }] };
    return type === 'Coding' ? { system, code } : code;
  }

  #value(base: BaseElement, place: Slot): FhirValue | undefined {
    const { type } = propertyOf(base, place.views);
    const [url] = typeProfileUrls(place.views);
    const profile = url === undefined ? undefined : this.#composer.guide.release.definitions.profile(url);
    const views = profile ? [...place.views, compileProfile(profile).root] : place.views;
    const demanded = demandedValue(views);
    if (demanded !== undefined && (!isObject(demanded) || views.some(({ fixed }) => fixed !== undefined)))
      return demanded;

    const demands = (profile?.elements ?? []).flatMap(({ invariants = [] }) => invariants.map(({ key }) => key));
    const keys = [place.id, place.id.replace(/:[^.]+/g, ''), profile?.name ?? '', ...demands];
    const listed = keys.map((key) => values[key]).find(Boolean)?.(this.#chooser);
    if (complete.has(place.id)) return listed;
    const isLogical = childViews(views, 'identifier').length > 0;
    if (type === 'Reference' && !isLogical) return listed ?? this.#reference(base, views);
    const hasCoding = childViews(views, 'coding').length > 0;
    const start =
      listed ?? demanded ?? this.#boundValue(type, base, views) ?? (hasCoding ? {} : values[type]?.(this.#chooser));
    if (isPrimitiveType(type)) return start;

    const given = { ...(type === 'Extension' ? { url } : {}), ...demanded, ...firstObject(start) };
    const detail = profile && profile === this.#guest?.profile ? this.#guest.detail : place.detail;
    const object = this.#object(type, { ...place, views, detail }, given);
    return Object.keys(object).length > 0 ? object : this.#object(type, { ...place, views, detail: 'full' }, given);
  }
}
