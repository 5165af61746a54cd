import type { Occurrence } from '../../fhir/profile/occurrences.js';
import { objects, select } from '../../fhir/select.js';
import type { FhirObject, FhirValue } from '../../fhir/value.js';

/** Removes an element together with its primitive extensions. */
export function removeElement(holder: FhirObject, name: string): void {
  delete holder[name];
  delete holder[`_${name}`];
}

/** Removes the items of a list that `unwanted` picks, and the list itself when none is left. */
export function removeItems(holder: FhirObject, name: string, unwanted: (item: FhirObject) => boolean): void {
  const kept = objects(holder, name).filter((item) => !unwanted(item));
  if (kept.length > 0) holder[name] = kept;
  else delete holder[name];
}

export function replaceValue({ holder, name, index }: Occurrence, value: FhirValue): void {
  if (!holder) return;
  if (index === undefined) holder[name] = value;
  else (holder[name] as FhirValue[])[index] = value;
}

/** Removes values of one element, which must be in the order in which they stand. */
export function removeValues(values: readonly Occurrence[]): void {
  for (const { holder, name, index } of values.toReversed()) {
    if (!holder) continue;
    const lists = [holder[name], holder[`_${name}`]].filter((list) => Array.isArray(list));
    if (index === undefined || lists.every((list) => list.length <= 1)) removeElement(holder, name);
    else for (const list of lists) list.splice(index, 1);
  }
}

export function appendValue(holder: FhirObject, name: string, value: FhirValue): void {
  holder[name] = [...select(holder, name), value];
}
