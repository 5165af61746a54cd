import { propertyName } from '../../fhir/base/model.js';
import type { BaseElement } from '../../fhir/base/types.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import { nth } from '../../io/lists.js';
import type { Detail } from '../options.js';
import type { ValueContext } from './values.js';
import { childViews, demandedValue, type Views } from './views.js';

// Which values an element gets: how many, in which slices, and of which type.

/** Where a value stands, and how much of what is optional it gets. */
export interface Slot {
  id: string;
  views: Views;
  detail: Detail | undefined;
  /** Set for a choice, once it is made. */
  type?: string;
}

export interface Chooser extends ValueContext {
  /** Whether an element must be there for the sake of the datatype that the instance is a host for. */
  leadsToGuest(element: ProfileElement): boolean;
  /** A random instance may also have what R4 allows and the profile does not mention. It is then always confirmed. */
  roams: boolean;
  /** The names of elements that every resource gets if it can, since an invariant reads them. */
  insisted: ReadonlySet<string>;
}

/** Invariants ask for these or the like, though no cardinality does. */
const alwaysChosen = new Set(['Organization.identifier:SOR-ID', 'Condition.clinicalStatus']);
/** A producer must have three identifiers, and this is the third that is meant. */
const firstSpare = 'Organization.identifier:ProducentID';
/** What is there only on demand, although a snapshot mentions it: it says nothing, or changes the meaning of the rest. */
const onDemand =
  /(?:^|\.)(?:id|extension|modifierExtension|implicitRules|contained)$|^Bundle\.(?:signature|total|link|entry\.\w+)$/;
/** How deep an instance roams, in dots of an element's id. */
const deepestRoaming = 2;

/** DK Core has a slice whose system holds a version after `|`, which no valid Coding can match. */
function canBeFilled(slice: Views): boolean {
  return slice.every(({ max }) => max > 0) && !String(demandedValue(childViews(slice, 'system'))).includes('|');
}

export function minOf(views: Views): number {
  return Math.max(0, ...views.map(({ min }) => min));
}

function isWanted({ id, views, detail }: Slot, chooser: Chooser): boolean {
  if (views.some((view) => view.min > 0 || chooser.leadsToGuest(view))) return true;
  // MedCom asks for an identifier on each resource of a document.
  if (chooser.composer.guide.release.document && /^\w+\.identifier$/.test(id)) return true;
  if (onDemand.test(id.replace(/:[^.]+(?=\.)/g, ''))) return false;
  if (chooser.insisted.has(id.replace(/^\w+\.|\[x\]$/g, ''))) return true;
  if (views.length > 0) return alwaysChosen.has(id) || (detail ? detail === 'full' : chooser.pick([false, true]));
  const isShallow = id.split('.').length <= deepestRoaming + 1 && !/\.(?:meta|text|language)\b/.test(id);
  return chooser.roams && !detail && isShallow && chooser.pick([false, false, false, true]);
}

/** Each slice with all that is said of it, by the element's profile and by that of its holder's type. */
function slicesOf({ id, views, detail }: Slot): Slot[] {
  const all = views.flatMap(({ slices }) => slices);
  const names = new Set(all.map(({ sliceName }) => sliceName));
  return [...names].map((name) => ({
    id: `${id}:${name}`,
    views: all.filter(({ sliceName }) => sliceName === name),
    detail,
  }));
}

function choiceSlots(base: BaseElement, place: Slot, min: number, chooser: Chooser): Slot[] {
  const stated = place.views.flatMap(({ types }) => (types?.length ? [types.map(({ code }) => code)] : []));
  const allowed = (stated[0] ?? base.types).filter((type) =>
    [base.types, ...stated].every((list) => list.includes(type)),
  );
  const typeOf = ({ id, views }: Slot): string | undefined =>
    allowed.find(
      (type) => id.endsWith(`:${propertyName(base, type)}`) || views[0]?.types?.map(({ code }) => code).join() === type,
    );
  const all = slicesOf(place).map((slice): Slot => ({ ...slice, type: typeOf(slice) }));
  const slices = all.filter(({ type, views }) => type && canBeFilled(views));
  const required = slices.filter(({ views }) => minOf(views) > 0);
  if (min === 0 && ![place, ...slices].some((slot) => isWanted(slot, chooser))) return [];

  const isOpen = place.views.every(({ slicing }) => slicing?.rules !== 'closed');
  const others = allowed
    .filter((type) => isOpen && !all.some((slice) => slice.type === type))
    .map((type) => ({ ...place, type }));
  // An extension may have any of fifty types, of which a text is the plainest.
  const plain = others.length > 20 ? others.filter(({ type }) => type === 'string') : others;
  const own = slices.map((slice) => ({ ...slice, views: [...slice.views, ...place.views] }));
  if (required[0]) return own.filter(({ id }) => id === required[0]?.id);
  const options = chooser.roams ? [...own, ...plain] : own.length > 0 ? own : plain.slice(0, 1);
  return options.length > 1 ? [chooser.either(options)] : options;
}

/** A slice that is sliced again has its values in those slices. */
function innermost(slice: Slot): Slot[] {
  const inner = slicesOf(slice)
    .filter(({ views }) => minOf(views) > 0)
    .flatMap(innermost);
  return [...inner, ...Array<Slot>(Math.max(0, Math.max(1, minOf(slice.views)) - inner.length)).fill(slice)];
}

/** One place for each value that an element gets. */
export function slotsOf(base: BaseElement, place: Slot, atLeast: number, chooser: Chooser): Slot[] {
  const { id, views } = place;
  const max = Math.min(base.repeats ? Infinity : 1, ...views.map((view) => view.max));
  if (max === 0) return [];
  const min = Math.max(atLeast, base.min, minOf(views));
  if (base.types.length > 1) return choiceSlots(base, place, min, chooser);
  const slices = slicesOf(place).filter((slice) => canBeFilled(slice.views));

  // A person has an eCPR only for want of a CPR number, so never more than one of those slices.
  const person = { 'Patient.identifier': chooser.patient, 'RelatedPerson.identifier': chooser.relative }[id];
  const isNumbered = person && slices.some((slice) => slice.id === `${id}:cpr`);
  const required = slices.filter((slice) => minOf(slice.views) > 0);
  if (slices.length === 0 || (isNumbered && required.length === 0)) {
    const own = slices.find((slice) => slice.id === `${id}:${person?.ecpr?.type ?? 'cpr'}`);
    if (min === 0 && !isWanted(place, chooser)) return [];
    const isDoubled = chooser.roams && !place.detail && !person && max > 1 && chooser.pick([false, false, false, true]);
    return Array<Slot>(Math.max(min, isDoubled ? 2 : 1)).fill(own ?? place);
  }
  const optional = isNumbered ? [] : slices.filter((slice) => !required.includes(slice) && isWanted(slice, chooser));
  const room = Math.max(0, max - required.flatMap(innermost).length);
  const kept =
    optional.length > room && room > 0
      ? optional.map((_, at) => nth(optional, at + chooser.either([...optional.keys()])))
      : optional;
  const chosen = slices
    .filter((slice) => required.includes(slice) || kept.slice(0, room).includes(slice))
    .flatMap(innermost);
  const spare = slices.filter((slice) => !required.includes(slice) && !optional.includes(slice));
  spare.sort((a, b) => Number(b.id === firstSpare) - Number(a.id === firstSpare));
  const missing = Math.max(0, min - chosen.length);
  return [...chosen, ...[...spare, ...Array<Slot>(missing).fill(place)].slice(0, missing)];
}
