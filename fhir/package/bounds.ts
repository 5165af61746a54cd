import { compareDateTimes } from '../checks/dates.js';
import { evaluateOn } from '../fhirpath/evaluate.js';
import { Decimal, type FhirObject, type FhirValue, isObject } from '../value.js';

const ucum = 'http://unitsofmeasure.org';
const day = 86_400;
const secondsIn = new Map<unknown, number>(
  Object.entries({ s: 1, min: 60, h: 3600, d: day, wk: 7 * day, mo: 30.4375 * day, a: 365.25 * day }),
);

function isNumber(value: FhirValue | undefined): value is number | Decimal {
  return typeof value === 'number' || value instanceof Decimal;
}

function literalOf({ value, code }: FhirObject): string {
  const digits = Number(value).toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });
  return `(${digits} '${String(code).replace(/['\\]/g, '\\$&')}')`;
}

function isQuantityBeyond(value: FhirObject, bound: FhirObject, direction: number): boolean | undefined {
  const isComparable = [value, bound].every((own) => isNumber(own.value) && own.code !== undefined);
  if (!isComparable || value.system !== bound.system) return undefined;
  if (value.code === bound.code) return (Number(value.value) - Number(bound.value)) * direction > 0;
  if (value.system !== ucum) return undefined;
  try {
    // FHIRPath converts between UCUM's units. It gives nothing for metres and grams, and no length is within a weight.
    const expression = `${literalOf(value)} ${direction < 0 ? '>=' : '<='} ${literalOf(bound)}`;
    return evaluateOn({ resourceType: 'Basic' }, expression)[0] !== true;
  } catch {
    return undefined;
  }
}

/** A length of time bounds a date by counting from now: back for the least value, and forward for the greatest. */
function fromNow({ value, code }: FhirObject, direction: number): string | undefined {
  const time = new Date(Date.now() + direction * 1000 * Number(value) * (secondsIn.get(code) ?? NaN));
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

/**
 * Whether a value lies beyond a bound: below it for the direction -1, and above it for 1. The answer is `undefined` when
 * the two cannot be compared.
 */
export function isBeyond(value: FhirValue, type: string, bound: FhirValue, direction: -1 | 1): boolean | undefined {
  if (isObject(value) && isObject(bound)) return isQuantityBeyond(value, bound, direction);
  let order: number | undefined;
  if (isNumber(value) && isNumber(bound)) {
    order = Number(value) - Number(bound);
  } else if (type === 'time' && typeof bound === 'string') {
    order = String(value) < bound ? -1 : Number(String(value) > bound);
  } else if (typeof value === 'string' && ['date', 'dateTime', 'instant'].includes(type)) {
    const limit = isObject(bound) ? fromNow(bound, direction) : bound;
    order = typeof limit === 'string' ? compareDateTimes(value, limit) : undefined;
  }
  return order === undefined || Number.isNaN(order) ? undefined : order * direction > 0;
}
