import { baseType } from '../../fhir/base/model.js';
import type { BaseProperty } from '../../fhir/base/types.js';
import { type Occurrence, occurrencesOf, placeOf } from '../../fhir/profile/occurrences.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Damage, Draft } from './breaker.js';
import { replaceValue } from './edit.js';

/** A value in a resource, with what base R4 says of it. */
export interface Spot<Value extends FhirValue = FhirValue> extends Occurrence {
  value: Value;
  holder: FhirObject;
  property: BaseProperty;
  resource: Resource;
  /** Such as `Patient.name.family`. */
  label: string;
}

function collect(holder: FhirObject, type: string, resource: Resource, above: string, found: Spot[]): void {
  const properties = baseType(type)?.properties;
  for (const name in holder) {
    const property = properties?.get(name);
    if (!property) continue;
    const label = `${above}.${name}`;
    for (const { value, type: own, index, extras } of occurrencesOf(holder, [property])) {
      if (value === undefined) continue;
      found.push({ value, type: own, holder, name, index, extras, property, resource, label });
      if (isResource(value)) collect(value, value.resourceType, value, value.resourceType, found);
      else if (isObject(value)) collect(value, property.type, resource, label, found);
    }
  }
}

/** Every value in a draft, in the order of its JSON. */
export function spotsOf({ resource }: Pick<Draft, 'resource'>): Spot[] {
  const found: Spot[] = [];
  collect(resource, resource.resourceType, resource, resource.resourceType, found);
  return found;
}

/** Chooses among the first of each label: a second one would fail in the same way. */
export function chooseSpot(draft: Draft, fits: (spot: Spot) => boolean): Spot {
  const spots = spotsOf(draft).filter(fits);
  return draft.choose(spots.filter(({ label }, index) => spots.findIndex((spot) => spot.label === label) === index));
}

export function chooseObject(
  draft: Draft,
  type: string,
  fits: (value: FhirObject, spot: Spot) => boolean = () => true,
): Spot<FhirObject> {
  const isWanted = (spot: Spot): boolean => spot.type === type && isObject(spot.value) && fits(spot.value, spot);
  return chooseSpot(draft, isWanted) as Spot<FhirObject>;
}

const meaningfulStrings = new Set(['id', 'reference', 'value', 'display', 'version', 'max']);

/** A string that no rule reads. */
export function isFreeText({ type, name }: Spot): boolean {
  return type === 'string' && !meaningfulStrings.has(name);
}

/** Gives a spot another value. `fault` ends the sentence "X is "value", …". */
export function misstate(spot: Spot, value: FhirValue, fault: string): Damage {
  replaceValue(spot, value);
  return { description: `${spot.label} is ${quote(value)}, ${fault}.`, at: placeOf(spot) };
}

/** Says what was done to a spot. `fault` ends the sentence that starts with its label. */
export function damageAt(spot: Spot, fault: string): Damage {
  return { description: `${spot.label} ${fault}.`, at: placeOf(spot) };
}
