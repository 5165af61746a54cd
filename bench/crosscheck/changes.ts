import { baseType, isPrimitiveType } from '../../fhir/base/model.js';
import type { BaseProperty } from '../../fhir/base/types.js';
import { actualType } from '../../fhir/profile/occurrences.js';
import { firstString, objects, select } from '../../fhir/select.js';
import { clone, type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { appendValue, removeValues, replaceValue } from '../../generators/breakers/edit.js';
import type { Spot } from '../../generators/breakers/spots.js';
import { plainValue } from '../../generators/breakers/structural/plain-value.js';
import { oddValues, referenceForms } from './odd-values.js';

export interface Workbench {
  message: Resource;
  /** Every value of the release's messages, by its type. */
  stock: Map<string, Spot[]>;
  pick<T>(options: readonly T[]): T;
}

/** A way to change a message, which knows nothing of the kit's rules. `apply` may give a detail of what it did. */
interface Change {
  fits(spot: Spot): boolean;
  apply(spot: Spot, bench: Workbench): string | void;
}

const any = (): boolean => true;
const isPrimitive = ({ type }: Spot): boolean => isPrimitiveType(type);

/** A value from another place where there is one, so that it is rich and mostly right. */
function borrowed({ type, element }: BaseProperty, { stock, pick }: Workbench): FhirValue {
  return clone(pick([() => plainValue(type, element), () => pick(stock.get(type) ?? [])?.value])() ?? plainValue(type));
}

function absentProperties(spot: Spot): BaseProperty[] {
  const properties = [...(baseType(actualType(spot))?.properties.values() ?? [])];
  return properties.filter(({ name }) => (spot.value as FhirObject)[name] === undefined);
}

function extend({ holder, name, index }: Spot): void {
  const extras = { extension: [plainValue('Extension')] };
  holder[`_${name}`] =
    index === undefined ? extras : select(holder, name).map((_, at) => (at === index ? extras : null));
}

export const changes: Record<string, Change> = {
  delete: { fits: any, apply: (spot) => removeValues([spot]) },
  duplicate: { fits: any, apply: ({ holder, name, value }) => appendValue(holder, name, clone(value)) },
  swap: {
    fits: ({ holder, name }) => select(holder, name).length > 1,
    apply(spot, { pick }) {
      const index = pick([...select(spot.holder, spot.name).keys()]);
      replaceValue(spot, select(spot.holder, spot.name)[index] as FhirValue);
      replaceValue({ ...spot, index }, spot.value);
    },
  },
  retype: {
    fits: ({ property }) => property.element.types.length > 1,
    apply(spot, bench) {
      const properties = [...(baseType('Extension')?.properties.values() ?? [])];
      const { type } = bench.pick(properties.filter(({ type }) => spot.property.element.types.includes(type)));
      const name = spot.property.element.name.replace('[x]', type.charAt(0).toUpperCase() + type.slice(1));
      removeValues([spot]);
      spot.holder[name] = bench.pick([spot.value, borrowed({ ...spot.property, type }, bench)]);
      return name;
    },
  },
  change: {
    fits: (spot) => isPrimitive(spot) && oddValues(spot.value, spot.type).length > 0,
    apply(spot, { pick }) {
      const value = pick(oddValues(spot.value, spot.type));
      replaceValue(spot, value);
      return quote(spot.type === 'xhtml' ? String(value).slice(String(spot.value).length - 6, -6) : value);
    },
  },
  borrow: { fits: any, apply: (spot, bench) => replaceValue(spot, borrowed(spot.property, bench)) },
  add: {
    fits: (spot) => isObject(spot.value) && absentProperties(spot).length > 0,
    apply(spot, bench) {
      const property = bench.pick(absentProperties(spot));
      const value = borrowed(property, bench);
      (spot.value as FhirObject)[property.name] = property.element.repeats ? [value] : value;
      return property.name;
    },
  },
  append: {
    fits: ({ index }) => index !== undefined,
    apply: ({ holder, name, property }, bench) => appendValue(holder, name, borrowed(property, bench)),
  },
  extend: { fits: isPrimitive, apply: extend },
  'leave only an extension in': {
    fits: (spot) => isPrimitive(spot) && spot.index === undefined,
    apply(spot) {
      extend(spot);
      delete spot.holder[spot.name];
    },
  },
  repoint: {
    fits: ({ name, type }) => name === 'reference' && type === 'string',
    apply(spot, { message, pick }) {
      const entry = pick(objects(message, 'entry'));
      const textAt = (...path: string[]): string => firstString(entry, ...path) ?? 'a';
      const forms = referenceForms(textAt('fullUrl'), textAt('resource', 'resourceType'), textAt('resource', 'id'));
      const url = pick([forms[0] as string, pick(forms)]);
      replaceValue(spot, url);
      return url;
    },
  },
  'drop the meta of': {
    fits: ({ value }) => isResource(value) && value.meta !== undefined,
    apply: ({ value }) => void delete (value as Resource).meta,
  },
};
