import { baseType, isPrimitiveType, propertyName } from '../base/model.js';
import type { BaseElement } from '../base/types.js';
import { type Place, placeIn } from '../finding.js';
import { extrasName } from '../select.js';
import { type FhirObject, type FhirValue, isObject, isResource } from '../value.js';
import type { ProfileElement } from './compiled.js';

/** One instance of an element, with where it stands. */
export interface Occurrence {
  /** Absent for a primitive that has only extensions. */
  value: FhirValue | undefined;
  type: string;
  /** The object that holds it; absent on a resource that is checked as a whole. */
  holder: FhirObject | undefined;
  /** Its JSON name. */
  name: string;
  /** Present when the element is a list. */
  index: number | undefined;
  /** The object with a primitive's id and extensions. */
  extras: FhirObject | undefined;
}

type Property = ProfileElement['properties'][number];

export function rootOccurrence(value: FhirObject, type: string): Occurrence {
  return { value, type, holder: undefined, name: type, index: undefined, extras: undefined };
}

export function placeOf({ value, holder, name, index }: Occurrence): Place {
  return holder ? placeIn(holder, name, index) : { node: value as FhirObject };
}

function collect(
  holder: FhirObject,
  { name, type, primitive }: Property,
  mayHaveExtras: boolean,
  found: Occurrence[],
): void {
  const value = holder[name];
  const extras = primitive && mayHaveExtras ? holder[extrasName(name)] : undefined;
  if (value === undefined && extras === undefined) return;
  if (!Array.isArray(value) && !Array.isArray(extras)) {
    found.push({ value, type, holder, name, index: undefined, extras: isObject(extras) ? extras : undefined });
    return;
  }
  const values = Array.isArray(value) ? value : [];
  const allExtras = Array.isArray(extras) ? extras : undefined;
  for (let index = 0; index < values.length || index < (allExtras?.length ?? 0); index++) {
    const own = allExtras?.[index];
    found.push({
      value: values[index] ?? undefined,
      type,
      holder,
      name,
      index,
      extras: isObject(own) ? own : undefined,
    });
  }
}

const choices = new WeakMap<readonly Property[], Map<string, Property>>();

/** A choice may have fifty names, so it is quicker to go through the few that the object has. */
function chosenIn(holder: FhirObject, properties: readonly Property[]): Property[] {
  let byName = choices.get(properties);
  if (!byName) {
    byName = new Map(
      properties.flatMap((property) => [
        [property.name, property],
        [`_${property.name}`, property],
      ]),
    );
    choices.set(properties, byName);
  }
  const chosen: Property[] = [];
  for (const name in holder) {
    const property = byName.get(name);
    if (property && !chosen.includes(property)) chosen.push(property);
  }
  return chosen;
}

export function occurrencesOf(
  holder: FhirObject,
  properties: readonly Property[],
  mayHaveExtras: boolean = true,
): Occurrence[] {
  const [only] = properties;
  if (only && properties.length === 1 && !mayHaveExtras) {
    // By far the commonest case. An array that is made whole takes a tenth of the memory of one that is pushed to.
    const { name, type } = only;
    const value = holder[name];
    if (value === undefined) return [];
    if (!Array.isArray(value)) return [{ value, type, holder, name, index: undefined, extras: undefined }];
    return value.map((item, index) => ({ value: item ?? undefined, type, holder, name, index, extras: undefined }));
  }
  const found: Occurrence[] = [];
  for (const property of properties.length > 1 ? chosenIn(holder, properties) : properties) {
    collect(holder, property, mayHaveExtras, found);
  }
  return found;
}

/** The type that an instance really has: a resource's own, where the element allows any. */
export function actualType({ value, type }: Occurrence): string {
  return type === 'Resource' && isResource(value) ? value.resourceType : type;
}

const propertiesByElement = new Map<BaseElement, Property[]>();

export function propertiesOf(element: BaseElement): Property[] {
  let properties = propertiesByElement.get(element);
  if (!properties) {
    properties = element.types.map((type) => ({
      name: propertyName(element, type),
      type,
      primitive: isPrimitiveType(type),
    }));
    propertiesByElement.set(element, properties);
  }
  return properties;
}

/** The children of that name, which for a choice is its name without `[x]`. */
export function childOccurrences(parent: Occurrence, name: string): Occurrence[] {
  const primitive = isPrimitiveType(parent.type);
  const holder = primitive ? parent.extras : parent.value;
  const type = baseType(primitive ? 'Element' : actualType(parent));
  const element =
    type?.properties.get(name)?.element ??
    type?.elements.find((candidate) => candidate.name.slice(0, -3) === name && candidate.types.length > 1);
  return element && isObject(holder) ? occurrencesOf(holder, propertiesOf(element)) : [];
}
