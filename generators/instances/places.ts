import type { BaseElement } from '../../fhir/base/types.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { Detail } from '../options.js';
import type { ValueContext } from './values.js';
import { childViews, demandedValue, type Views } from './views.js';

/** Where a value stands, and how much of what is optional it gets. */
export interface Slot {
  id: string;
  views: Views;
  detail: Detail | undefined;
}

export interface Chooser extends ValueContext {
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
export function slotsOf(base: BaseElement, place: Slot, atLeast: number, chooser: Chooser): Slot[] {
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
