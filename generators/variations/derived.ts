import { createHash } from 'node:crypto';
import { baseType, isResourceType, propertyName } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import { shortName } from '../../fhir/canonical.js';
import { firstString, has, objects, select, strings } from '../../fhir/select.js';
import { terminologyOf } from '../../fhir/terminology/terminology.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { referenceTo, removeElement, removeItems } from '../breakers/edit.js';
import { type Spot, spotsOf } from '../breakers/spots.js';
import { neighboursOf, richValue } from './rich-values.js';
import { type BundleReading, type Copy, r4Page, type Variation } from './variation.js';

// Variations that follow from R4's definitions of what a message holds, so that every profile gets them.

/** An object in a message, with the name under which its elements are varied. */
interface Holder {
  node: FhirObject;
  type: string;
  label: string;
  resource: Resource;
}

/** These stand all over a message, and are varied everywhere at once. */
const commonTypes = new Set(['Meta', 'Coding', 'CodeableConcept', 'Reference']);

/** What changes the meaning of a resource or of the Bundle, so that a receiver may refuse it, or has variations of its own. */
const neverAdded =
  /(?:^|\.)(?:id|extension|modifierExtension|implicitRules|contained|language|signature|request|response|search|total)$|^(?:Narrative|Extension)\.|^(?:Coding\.(?:display|version)|Reference\.reference|Meta\.profile|Attachment\.(?:url|data)|Patient\.link|Provenance\.entity)$/;

/** The order of these lists means something. */
const orderedLists = /\.(?:given|line|prefix|suffix|profile|focus)$|^Bundle\.entry$/;

function stepOf({ name, value, type }: Pick<Spot, 'name' | 'value' | 'type'>): string {
  return type === 'Extension'
    ? shortName(firstString(value, 'url') ?? name).replace(/^medcom-\w+-|-?extension$/gi, '')
    : name;
}

function holdersOf(bundle: Resource): Holder[] {
  const holders = new Map<FhirObject, Holder>([
    [bundle, { node: bundle, type: 'Bundle', label: 'Bundle', resource: bundle }],
  ]);
  for (const spot of spotsOf({ resource: bundle })) {
    const { value: node, holder, resource } = spot;
    if (!isObject(node)) continue;
    const type = isResource(node) ? node.resourceType : spot.type;
    const label = isResource(node) || commonTypes.has(type) ? type : `${holders.get(holder)?.label}.${stepOf(spot)}`;
    holders.set(node, { node, type, label, resource: isResource(node) ? node : resource });
  }
  return [...holders.values()];
}

/** The first way changes every place with that label, and each later one a single place. */
function atEach(label: string, change: (holder: Holder, copy: Copy) => void): Pick<Variation, 'ways' | 'change'> {
  return {
    ways: 3,
    change(copy) {
      const all = holdersOf(copy.message.bundle).filter((holder) => holder.label === label);
      const apart = commonTypes.has(label)
        ? [all.filter(({ resource }) => resource.resourceType !== 'Provenance')]
        : all.toReversed().map((one) => [one]);
      for (const holder of [all, ...apart.filter(({ length }) => length < all.length)][copy.way] ?? [])
        change(holder, copy);
    },
  };
}

function referenceFor({ targets }: BaseElement, { resource }: Holder, { message }: Copy): FhirObject {
  const fits = (one: Resource): boolean => one !== resource && targets?.includes(one.resourceType) === true;
  // An organisation cannot well be part of another party, nor a resource of one like it.
  const target = message.resources.find((one) => fits(one) && one.resourceType !== resource.resourceType);
  return target && resource !== message.bundle
    ? { reference: referenceTo(message.bundle, target) }
    : { display: 'Se journalen' };
}

/** What must agree with the rest of its holder. */
function fittingValue(element: string, { node, resource }: Holder, { message }: Copy): FhirValue | undefined {
  const bytes = (): Buffer => Buffer.from(firstString(node.data) ?? '', 'base64');
  if (element === 'Attachment.size') return bytes().length || undefined;
  if (element === 'Attachment.hash') return node.data && createHash('sha1').update(bytes()).digest('base64');
  if (element === 'Reference.type') return message.resolve(node, resource)?.resourceType;
  if (element === 'Reference.display') return 'Se journalen';
  return element === 'HumanName.text' ? strings([node.given ?? null, node.family ?? null]).join(' ') : undefined;
}

const mustFit = new Set([
  'Attachment.size',
  'Attachment.hash',
  'Reference.type',
  'Reference.display',
  'HumanName.text',
]);

function pageOf(type: string): string {
  const owner = nth(type.split('.'), 0);
  return r4Page(isResourceType(owner) ? `${owner.toLowerCase()}.html` : 'datatypes.html');
}

/** The precisions that a date may have beside the usual, by the length of its text. */
const coarseDates = { year: 4, month: 7 };

function added(
  label: string,
  owner: string,
  element: BaseElement,
  type: string,
  precision?: keyof typeof coarseDates,
): Variation {
  const name = propertyName(element, type);
  const key = `${owner}.${element.name}`;
  return {
    name: `with/${label}.${name}${precision ? `/${precision}` : ''}`,
    kind: 'company',
    summary: `The message has ${label}.${name}, which is optional${precision ? `, as only a ${precision}` : ''}.`,
    source: pageOf(owner),
    hint: 'Take, and if need be ignore, every element that the profile does not forbid.',
    ...atEach(label, (holder, copy) => {
      if (element.types.some((one) => has(holder.node, propertyName(element, one)))) return;
      const value = mustFit.has(key)
        ? fittingValue(key, holder, copy)
        : type === 'Reference'
          ? referenceFor(element, holder, copy)
          : precision
            ? String(richValue(owner, element, type)).slice(0, coarseDates[precision])
            : richValue(owner, element, type);
      if (value !== undefined)
        holder.node[name] = element.repeats
          ? [value, ...(['ContactPoint', 'Annotation'].includes(type) ? neighboursOf(type) : [])]
          : value;
    }),
  };
}

/** Takes out the entries that nothing leads to any longer, as a sender would. */
function dropOrphans({ bundle, resources, ofType, resolve }: BundleReading): void {
  const reached = new Set([...resources.slice(0, 1), ...ofType('MessageHeader'), ...ofType('Provenance')]);
  for (const resource of reached) {
    for (const { type, value } of spotsOf({ resource }))
      reached.add((type === 'Reference' && resolve(value, resource)) || resource);
  }
  removeItems(bundle, 'entry', ({ resource }) => isResource(resource) && !reached.has(resource));
}

function leftOut(label: string, owner: string, name: string, step: string): Variation {
  return {
    name: `without/${label}.${step}`,
    kind: 'absence',
    summary: `The message lacks ${label}.${step}, which is optional.`,
    source: pageOf(owner),
    hint: 'Do not count on an element that the profile does not demand.',
    ...atEach(label, ({ node }, { message }) => {
      if (name === step) removeElement(node, name);
      else removeItems(node, name, (value) => stepOf({ name, value, type: 'Extension' }) === step);
      dropOrphans(message);
    }),
  };
}

function among(label: string, owner: string, name: string, type: string): Variation {
  return {
    name: `among/${label}.${name}`,
    kind: 'company',
    summary: `${label}.${name} has other values before and after the wanted one.`,
    source: pageOf(owner),
    hint: 'Pick a value from a list by its system, use or URL, never by its place, and allow for more than one.',
    ...atEach(label, ({ node }) => {
      const own = objects(node[name]);
      if (type === 'HumanName') for (const one of own) one.use ??= 'official';
      if (own.length > 0) node[name] = [nth(neighboursOf(type), 0), ...own, nth(neighboursOf(type), -1)];
    }),
  };
}

const openConcepts = new Set(['Observation.code', 'PractitionerRole.code']);

function translated(label: string, owner: string, name: string): Variation {
  return {
    ...among(label, owner, name, 'Coding'),
    name: `among/${label}.${name}.coding`,
    summary: `${label}.${name} has the sender's own code before the wanted one.`,
    mayBeRefused: openConcepts.has(`${owner}.${name}`)
      ? undefined
      : "Where the code is bound, HL7's validator may refuse another beside it.",
    ...atEach(label, ({ node }) => {
      for (const concept of objects(node[name]).filter(({ coding }) => coding))
        concept.coding = [...neighboursOf('Coding'), ...objects(concept.coding)];
    }),
  };
}

function reversed(label: string, owner: string, name: string): Variation {
  return {
    name: `reversed/${label}.${name}`,
    kind: 'order',
    summary: `The values of ${label}.${name} stand in reverse order.`,
    source: pageOf(owner),
    hint: 'The order of this list means nothing. Pick by system, role or URL, and sort segments by their times.',
    ...atEach(label, ({ node }) => {
      const list = node[name];
      if (Array.isArray(list)) list.reverse();
    }),
  };
}

/** Coded elements that describe, and the codes by which they would take back what they describe. */
const describing = /^(?:Identifier\.use|ContactPoint\.use|Patient\.gender|(?:Encounter|CareTeam)\.status)$/;
const disowning = new Set(['old', 'temp', 'secondary', 'entered-in-error', 'cancelled']);

function* recoded(label: string, owner: string, { name, valueSet }: BaseElement): Generator<Variation> {
  const codes = valueSet !== undefined && describing.test(`${owner}.${name}`) ? terminologyOf().expand(valueSet) : [];
  for (const { code } of codes?.filter((one) => !disowning.has(one.code)) ?? []) {
    yield {
      name: `coded/${label}.${name}/${code}`,
      kind: 'company',
      summary: `The message has "${code}" as ${label}.${name}.`,
      source: pageOf(owner),
      hint: 'Take every code that the binding allows.',
      ...atEach(label, ({ node }, { message }) => {
        // The status of what is in focus is the very news.
        if (node !== message.focus) node[name] = code;
      }),
      // A profile may fix the code in some slices of a list.
      ways: 5,
    };
  }
}

function* variationsAt({ node, type: owner, label }: Holder): Generator<Variation> {
  for (const element of baseType(owner)?.elements ?? []) {
    yield* recoded(label, owner, element);
    const type = element.types.find((one) => has(node, propertyName(element, one)));
    if (type === undefined) {
      if (!neverAdded.test(`${owner}.${element.name}`))
        for (const one of element.types.slice(0, 2)) {
          yield added(label, owner, element, one);
          if (one === 'date' || one === 'dateTime')
            yield* (['year', 'month'] as const).map((unit) => added(label, owner, element, one, unit));
        }
      continue;
    }
    const name = propertyName(element, type);
    const values = select(node[name]);
    const steps = type === 'Extension' ? values.map((value) => stepOf({ name, value, type })) : [name];
    const isOwnMatter =
      ['id', 'meta', 'entry'].includes(name) || ['Narrative', 'Resource'].includes(type) || owner === 'Meta';
    if (element.min === 0 && !isOwnMatter && owner !== 'Extension')
      yield* steps.map((step) => leftOut(label, owner, name, step));
    if (type === 'CodeableConcept') yield translated(label, owner, name);
    else if (element.repeats && type !== 'Coding' && neighboursOf(type).length > 0)
      yield among(label, owner, name, type);
    if (values.length > 1 && !orderedLists.test(`${owner}.${name}`)) yield reversed(label, owner, name);
  }
}

/** Each may prove to be forbidden by the message's profiles. Only the validator can tell. */
export function derivedVariations(bundle: Resource): Variation[] {
  const all = holdersOf(bundle).flatMap((holder) => [...variationsAt(holder)]);
  return [...new Map(all.map((variation) => [variation.name, variation])).values()];
}
