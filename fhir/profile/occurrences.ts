import { baseType, isPrimitiveType, propertyName } from '../base/model.js';
import type { Place } from '../finding.js';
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
  if (!holder) return { node: value as FhirObject };
  return { node: holder, child: index === undefined ? name : `${name}[${index}]` };
}

const extrasNames = new Map<string, string>();

/** `_name`, made once: a key that is built anew each time is slow to look up. */
export function extrasName(name: string): string {
  let known = extrasNames.get(name);
  if (known === undefined) extrasNames.set(name, (known = `_${name}`));
  return known;
}

export function occurrencesOf(holder: FhirObject, properties: readonly Property[]): Occurrence[] {
  const found: Occurrence[] = [];
  for (const { name, type, primitive } of properties) {
    const value = holder[name];
    const extras = primitive ? holder[extrasName(name)] : undefined;
    if (value === undefined && extras === undefined) continue;
    if (!Array.isArray(value) && !Array.isArray(extras)) {
      found.push({ value, type, holder, name, index: undefined, extras: isObject(extras) ? extras : undefined });
      continue;
    }
    const values = Array.isArray(value) ? value : [];
    const allExtras = Array.isArray(extras) ? extras : [];
    for (let index = 0; index < values.length || index < allExtras.length; index++) {
      const own = allExtras[index];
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
  return found;
}

/** The type that an instance really has: a resource's own, where the element allows any. */
export function actualType({ value, type }: Occurrence): string {
  return type === 'Resource' && isResource(value) ? value.resourceType : type;
}

/** The children of that name, which for a choice is its name without `[x]`. */
export function childOccurrences(parent: Occurrence, name: string): Occurrence[] {
  const primitive = isPrimitiveType(parent.type);
  const holder = primitive ? parent.extras : parent.value;
  const element = baseType(primitive ? 'Element' : actualType(parent))?.elements.find(
    (candidate) => candidate.name === name || candidate.name === `${name}[x]`,
  );
  if (!element || !isObject(holder)) return [];
  const properties = element.types.map((type) => ({
    name: propertyName(element, type),
    type,
    primitive: isPrimitiveType(type),
  }));
  return occurrencesOf(holder, properties);
}
