import { jsonKindOf } from '../base/model.js';
import type { BaseProperty, BaseType } from '../base/types.js';
import { keepConvertible, numberOf, partsOf } from '../reading.js';
import type { FhirObject, FhirValue } from '../value.js';
import type { XmlTag } from './parse.js';

/** An element between its start and end tags. */
export interface OpenElement {
  parent?: OpenElement;
  /** `holder` is an element such as `contained`, whose one child is a `resource`. */
  role: 'resource' | 'holder' | 'element';
  name: string;
  /** Its number among its siblings of the same name. */
  index: number;
  namespace: string;
  /** Absent on a resource and on an unknown element. */
  property?: BaseProperty;
  /** What defines its children. */
  type?: BaseType;
  place: XmlPlace;
  value?: string;
  text?: { content: string; offset: number };
  /** Its children so far, in their JSON shape. */
  node?: FhirObject;
  /** The known child that is defined last of those so far. */
  furthest?: BaseProperty;
  outOfOrder?: boolean;
  /** It has `xsi:nil`, which is how .NET writes what is `null` in JSON. */
  isNil?: boolean;
  /** Some primitive child has an id or extensions. */
  hasExtras?: boolean;
}

export function openElement(
  parent: OpenElement | undefined,
  role: OpenElement['role'],
  tag: XmlTag,
  place: XmlPlace,
  property?: BaseProperty,
): OpenElement {
  // Every field is set here, so that all elements share one shape and stay fast.
  return {
    parent,
    role,
    name: property?.name ?? tag.local,
    index: 0,
    namespace: tag.uri,
    property,
    type: undefined,
    place,
    value: undefined,
    text: undefined,
    node: undefined,
    furthest: undefined,
    outOfOrder: false,
    isNil: false,
    hasExtras: false,
  };
}

const jsonNumber = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Text that is no boolean or number stays a string, for the engine to report. */
function primitiveOf(text: string, type: string): FhirValue {
  const kind = jsonKindOf(type);
  if (kind === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  return kind === 'number' && jsonNumber.test(text) ? numberOf(text) : text;
}

export function pathOf(element: OpenElement): string {
  const { parent, role, name, index, property } = element;
  if (!parent) return name;
  if (role === 'resource') return pathOf(parent);
  return `${pathOf(parent)}.${name}${property?.element.repeats || index > 0 ? `[${index}]` : ''}`;
}

function own(node: FhirObject | undefined, name: string): FhirValue | undefined {
  return node && Object.hasOwn(node, name) ? node[name] : undefined;
}

function lengthOf(value: FhirValue | undefined): number {
  if (value === undefined) return 0;
  return Array.isArray(value) ? value.length : 1;
}

export function countChildren(parent: OpenElement, name: string): number {
  const values = lengthOf(own(parent.node, name));
  return parent.hasExtras ? Math.max(values, lengthOf(own(parent.node, `_${name}`))) : values;
}

/** Sets an item of a list, with `null` for the items before it that have none. A repeated singleton becomes a list. */
function setItem(node: FhirObject, name: string, { index, property }: OpenElement, value: FhirValue): void {
  if (index === 0) {
    node[name] = property?.element.repeats ? [value] : value;
    return;
  }
  const earlier = own(node, name) ?? [];
  const items = Array.isArray(earlier) ? earlier : [earlier];
  while (items.length < index) items.push(null);
  items[index] = value;
  node[name] = items;
}

function addPrimitive(parent: OpenElement, node: FhirObject, element: OpenElement, type: string): void {
  const { name, value } = element;
  const extras = element.node ?? (value === undefined ? {} : undefined);
  if (value !== undefined) setItem(node, name, element, primitiveOf(value, type));
  else if (Object.hasOwn(node, name)) setItem(node, name, element, null);
  if (extras) {
    parent.hasExtras = true;
    setItem(node, `_${name}`, element, extras);
  } else if (parent.hasExtras && Object.hasOwn(node, `_${name}`)) {
    setItem(node, `_${name}`, element, null);
  }
}

/** Adds a finished element to its parent, in the shape that the same element, sound or not, has in JSON. */
export function addChild(parent: OpenElement, element: OpenElement): void {
  const node = (parent.node ??= {});
  const { property, value, node: children } = element;
  if (element.name === 'toString') keepConvertible(node);
  const writtenAsComplex = value === undefined && children && !('extension' in children || 'id' in children);
  if (element.isNil && value === undefined && !children) setItem(node, element.name, element, null);
  else if (property?.primitive && !writtenAsComplex) addPrimitive(parent, node, element, property.type);
  else setItem(node, element.name, element, children ?? value ?? {});
}

/** Where an element stands in the text, with its children. A nested resource's own tag is not a level. */
export interface XmlPlace {
  name: string;
  offset: number;
  children?: XmlPlace[];
  childrenByName?: Map<string, XmlPlace[]>;
}

function childrenNamed(place: XmlPlace, name: string): XmlPlace[] {
  if (!place.childrenByName) {
    place.childrenByName = new Map();
    for (const child of place.children ?? []) {
      const siblings = place.childrenByName.get(child.name);
      if (siblings) siblings.push(child);
      else place.childrenByName.set(child.name, [child]);
    }
  }
  return place.childrenByName.get(name.startsWith('_') ? name.slice(1) : name) ?? [];
}

/** Where the element at a path starts or, if it is not there, its nearest ancestor. */
export function offsetIn(root: XmlPlace, path: string): number {
  let found = root;
  for (const { name, index } of partsOf(path)) {
    const child = childrenNamed(found, name)[index ?? 0];
    if (!child) break;
    found = child;
  }
  return found.offset;
}
