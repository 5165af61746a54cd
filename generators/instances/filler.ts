import { isPrimitiveType } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { withoutVersion } from '../../fhir/canonical.js';
import { compileProfile, derivesFrom } from '../../fhir/profile/compile.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { type FhirObject, type FhirValue, isObject } from '../../fhir/value.js';
import type { Composer, Reference } from '../messages/composer.js';
import type { Detail, InstanceOptions } from '../options.js';
import type { Cast } from './cast.js';
import { complete, type ValueContext, values } from './values.js';
import { childViews, elementsOf, leadsTo, propertyOf, typeProfileUrls, type Views } from './views.js';

/** Where a value stands, and how much of what is optional it gets. */
interface Place {
  id: string;
  views: Views;
  detail: Detail | undefined;
}

/** The composer writes these. */
const frameElements = new Set(['id', 'meta', 'text', 'contained']);

const withoutSlices = (id: string): string => id.replace(/:[^.]+/g, '');
const demandedValue = (views: Views): FhirValue | undefined =>
  [...views, ...childViews(views, 'value').filter(({ properties }) => properties.length === 0)]
    .map(({ fixed, pattern }) => fixed ?? pattern)
    .find((value) => value !== undefined);

/** Makes instances by walking a profile, so that they follow each release without being written for it. */
export class Filler {
  readonly #composer: Composer;
  readonly #context: ValueContext;
  readonly #options: InstanceOptions;
  /** A datatype or extension that the instance is a host for. */
  readonly #guest: ProfileDefinition | undefined;
  readonly #targets = new Map<ProfileDefinition, Reference>();
  #choicesMade = 0;

  constructor(composer: Composer, cast: Cast, options: InstanceOptions, guest?: ProfileDefinition) {
    const pick = <Item>(items: readonly Item[]): Item =>
      items[(cast.choices[this.#choicesMade++ % cast.choices.length] as number) % items.length] as Item;
    const alternative = options.alternative ?? (options.detail ? 0 : undefined);
    const either = <Item>(items: readonly Item[]): Item =>
      alternative === undefined ? pick(items) : (items[alternative % items.length] as Item);
    this.#context = { ...cast, composer, pick, either, referTo: (name) => this.#referTo(composer.guide.profile(name)) };
    this.#composer = composer;
    this.#options = options;
    this.#guest = guest;
  }

  /** Adds a resource, with those that it refers to, and gives its id. */
  addResource(profile: ProfileDefinition, detail: Detail | undefined, id: string = this.#composer.uuid()): string {
    const views = [compileProfile(profile).root];
    const ownId = (demandedValue(childViews(views, 'id')) as string | undefined) ?? id;
    this.#composer.add(profile, this.#object(profile.type, { id: profile.type, views, detail }, {}), ownId);
    return ownId;
  }

  /** A value of a datatype or extension profile. */
  datatype(profile: ProfileDefinition, detail: Detail | undefined): FhirValue | undefined {
    return this.#value(profile.type, undefined, { id: profile.type, views: [], detail }, profile.url);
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

  #reference(base: BaseElement | undefined, views: Views): Reference {
    const { release } = this.#composer.guide;
    const urls = views.flatMap(({ types = [] }) => types.flatMap(({ targets = [] }) => targets));
    const named = urls.flatMap((url) => release.definitions.profile(withoutVersion(url)) ?? []);
    const usual = ['MedComCoreOrganization', 'MedComCorePatient', 'DkCoreOrganization', 'DkCorePatient'];
    const unnamed = () =>
      release.profiles().filter(({ name, type }) => usual.includes(name) && (base?.targets?.includes(type) ?? true));
    const profile = this.#context.either(named.length > 0 ? named : unnamed().slice(0, 1));
    return profile
      ? this.#referTo(profile)
      : { reference: `${base?.targets?.[0] ?? 'Basic'}/${this.#composer.uuid()}` };
  }

  #wants({ views, detail }: Place): boolean {
    const { definitions } = this.#composer.guide.release;
    if (views.some(({ min }) => min > 0)) return true;
    if (this.#guest && views.some((view) => leadsTo(view, this.#guest as ProfileDefinition, definitions))) return true;
    return views.length > 0 && (detail ? detail === 'full' : this.#context.pick([false, true]));
  }

  /** One place for each value that an element gets. */
  #places(base: BaseElement, place: Place, needed: boolean): Place[] {
    const { id, views } = place;
    if (views.some(({ max }) => max === 0)) return [];
    const min = Math.max(needed ? 1 : base.min, ...views.map((view) => view.min));
    const slices = views
      .flatMap((view) => view.slices.filter(({ max }) => max > 0))
      .map((slice): Place => ({ ...place, id: `${id}:${slice.sliceName}`, views: [slice] }));
    if (id === 'Patient.identifier' || id === 'RelatedPerson.identifier') {
      // A person has an eCPR only for want of a CPR number.
      const { ecpr } = id === 'Patient.identifier' ? this.#context.patient : this.#context.relative;
      const own = slices.find((slice) => slice.id === `${id}:${ecpr?.type ?? 'cpr'}`) ?? place;
      return min > 0 || this.#wants(place) ? [own] : [];
    }
    if (slices.length === 0) return min > 0 || this.#wants(place) ? [place] : [];
    const chosen = slices.filter((slice) => this.#wants(slice));
    if (!base.repeats && chosen.length > 1) return [this.#context.either(chosen)];
    // An organisation must have a SOR id or another of DK Core's own, and its first slice is not one of them.
    const sor = slices.find((slice) => slice.id === 'Organization.identifier:SOR-ID');
    if (sor && !chosen.includes(sor)) chosen.push(sor);
    const spare = slices.filter((slice) => !chosen.includes(slice));
    const preferred = spare.toSorted(
      (a, b) => Number(b.id.endsWith(':ProducentID')) - Number(a.id.endsWith(':ProducentID')),
    );
    return [...chosen, ...preferred.slice(0, Math.max(0, min - chosen.length))];
  }

  #object(type: string, { id, views, detail }: Place, given: FhirObject): FhirObject {
    const object: FhirObject = {};
    const isRoot = id === type && views[0]?.base === undefined && elementsOf(type).some(({ name }) => name === 'meta');
    for (const base of elementsOf(type)) {
      if (isRoot && frameElements.has(base.name)) continue;
      const place = { id: `${id}.${base.name}`, views: childViews(views, base.name), detail };
      const known = given[base.name];
      if (known !== undefined) {
        object[base.name] = isObject(known) || Array.isArray(known) ? known : (demandedValue(place.views) ?? known);
        continue;
      }
      const givenChoice =
        base.name.endsWith('[x]') && Object.keys(given).find((name) => name.startsWith(base.name.slice(0, -3)));
      if (givenChoice) {
        object[givenChoice] = given[givenChoice];
        continue;
      }
      const needed =
        (type === 'Extension' && base.name === 'value[x]') || (base.name === 'coding' && place.views.length > 0);
      for (const one of this.#places(base, place, needed)) {
        const { type: childType, name } = propertyOf(base, one.views);
        const value = this.#value(childType, base, one, typeProfileUrls(one.views)[0]) as FhirValue;
        object[name] = base.repeats ? [...((object[name] as FhirValue[] | undefined) ?? []), value] : value;
      }
    }
    return object;
  }

  #bound(type: string, base: BaseElement | undefined, views: Views): FhirValue | undefined {
    const valueSet = views.find(({ binding }) => binding)?.binding?.valueSet;
    const lists = [valueSet, base?.valueSet].map((url) => (url ? this.#composer.guide.concepts(url) : []));
    const concepts = lists.find((list) => list.length > 0);
    if (!concepts) return undefined;
    const { system, code } = this.#context.pick(concepts);
    if (type === 'CodeableConcept') return { coding: [{ system, code }] };
    return type === 'Coding' ? { system, code } : code;
  }

  #value(
    type: string,
    base: BaseElement | undefined,
    place: Place,
    profileUrl: string | undefined,
  ): FhirValue | undefined {
    const profile = profileUrl === undefined ? undefined : this.#composer.guide.release.definitions.profile(profileUrl);
    const views = profile ? [...place.views, compileProfile(profile).root] : place.views;
    const demanded = demandedValue(views);
    if (demanded !== undefined && (!isObject(demanded) || views.some(({ fixed }) => fixed !== undefined)))
      return demanded;

    const listed = (values[place.id] ?? values[withoutSlices(place.id)] ?? values[profile?.name ?? ''])?.(
      this.#context,
    );
    if (complete.has(place.id)) return listed;
    if (type === 'Reference' && listed === undefined && childViews(views, 'identifier').length === 0)
      return this.#reference(base, views);
    const hasCoding = childViews(views, 'coding').length > 0;
    const start =
      listed ?? demanded ?? this.#bound(type, base, views) ?? (hasCoding ? {} : values[type]?.(this.#context));
    if (isPrimitiveType(type)) return start;

    const url = type === 'Extension' ? { url: profileUrl } : {};
    const detail = profile && profile === this.#guest ? this.#options.detail : place.detail;
    const object = this.#object(
      type,
      { ...place, views, detail },
      { ...url, ...(demanded as FhirObject | undefined), ...(start as FhirObject | undefined) },
    );
    const isEmpty = Object.keys(object).length === 0;
    return isEmpty && detail !== 'full' ? this.#value(type, base, { ...place, detail: 'full' }, profileUrl) : object;
  }
}
