import { nth } from '../../io/lists.js';
import { baseType, isPrimitiveType, isResourceType, jsonKindOf } from '../base/model.js';
import type { BaseType } from '../base/types.js';
import { extrasName } from '../select.js';
import { type FhirObject, type FhirValue, isObject, isResource } from '../value.js';

/** The data or the expression is beyond the shortcut. One object, since a new Error's stack would cost more than the rest. */
export const notPlain: Error = new Error('It takes the library.');

/** An element that has the shape of its type, and no id or extensions if it is a primitive. It is named as the library's are. */
export interface PlainNode {
  data: FhirValue;
  type: string;
  parentResNode: PlainNode | undefined;
  propName: string | undefined;
}

export type Plain = PlainNode | string | number | boolean;

export function plainNode(
  data: FhirValue | undefined,
  stated: string,
  parentResNode?: PlainNode,
  propName?: string,
): PlainNode {
  const type = stated === 'Resource' && isResource(data) ? data.resourceType : stated;
  const fits = isPrimitiveType(type)
    ? stated === type && typeof data === jsonKindOf(type)
    : isObject(data) && data.resourceType === (isResourceType(type) ? type : undefined) && type !== 'Resource';
  if (data === undefined || !fits) throw notPlain;
  return { data, type, parentResNode, propName };
}

/** The one JSON name that a choice has in an object. */
function chosenName(holder: FhirObject, { properties }: BaseType, name: string): string {
  let chosen: string | undefined;
  for (const key in holder) {
    const own = key.startsWith('_') ? key.slice(1) : key;
    if (!own.startsWith(name) || properties.get(own)?.element.name !== `${name}[x]`) continue;
    if (chosen !== undefined) throw notPlain;
    chosen = own;
  }
  return chosen ?? name;
}

export function childrenOf(parents: Plain[], name: string): PlainNode[] {
  const children: PlainNode[] = [];
  for (const parent of parents) {
    if (typeof parent !== 'object') throw notPlain;
    const { data } = parent;
    if (!isObject(data)) {
      if (name === 'value' || name in Object(data)) throw notPlain;
      continue;
    }
    const type = baseType(parent.type);
    if (!type) throw notPlain;
    const key = type.properties.has(name) ? name : chosenName(data, type, name);
    const [value, property] = [data[key], type.properties.get(key)];
    if (data[extrasName(key)] !== undefined || (value !== undefined && !property)) throw notPlain;
    if (value === undefined || !property) continue;
    if (Array.isArray(value) !== property.element.repeats) throw notPlain;
    if (!Array.isArray(value)) children.push(plainNode(value, property.type, parent, name));
    else for (const item of value) children.push(plainNode(item, property.type, parent, name));
  }
  return children;
}

/** It leaves subtypes, such as an Age for a Quantity, to the library. */
export function hasType(item: Plain, type: string): boolean {
  if (typeof item !== 'object' || (item.type !== type && !isResourceType(type))) throw notPlain;
  return item.type === type;
}

/** A time is not compared as its text. */
const times = ['date', 'dateTime', 'instant', 'time'];

function valueOf(item: Plain): FhirValue {
  if (typeof item !== 'object') return item;
  if (times.includes(item.type)) throw notPlain;
  return item.data;
}

/** The value of a list of one, which must be of that kind. An empty list has none. */
export function single<Value extends FhirValue>(
  items: Plain[],
  isKind: (value: unknown) => value is Value,
): Value | undefined {
  const [item] = items;
  if (item === undefined) return undefined;
  const value = valueOf(item);
  if (items.length > 1 || !isKind(value)) throw notPlain;
  return value;
}

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isTruth = (value: unknown): value is boolean => typeof value === 'boolean';
/** So small that neither a sum nor a product of two loses a digit. */
export const isWhole = (value: unknown): value is number =>
  Number.isInteger(value) && Math.abs(Number(value)) < 2 ** 26;

function isSame(first: FhirValue, second: FhirValue): boolean {
  if (first === second) return true;
  const differs =
    isResource(first) && isResource(second)
      ? isText(first.id) && isText(second.id) && first.id !== second.id
      : [isText, isTruth, isWhole].some((isKind) => isKind(first) && isKind(second));
  if (!differs) throw notPlain;
  return false;
}

export function areEqual(left: Plain[], right: Plain[]): boolean | undefined {
  if (left.length === 0 || right.length === 0) return undefined;
  return left.length === right.length && left.every((item, index) => isSame(valueOf(item), valueOf(nth(right, index))));
}
