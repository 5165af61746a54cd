import { readStoreFile, type StoredType, type StoredTypes } from './store.js';
import type { BaseElement, BaseProperty, BaseType } from './types.js';

const types = new Map<string, BaseType>();
let datatypes: Map<string, StoredType> | undefined;
let resourceTypes: Set<string> | undefined;

/** The types that are a Quantity with further rules. */
export const quantityTypes: readonly string[] = ['Age', 'Count', 'Distance', 'Duration'];

/** R4 starts the names of primitive types, and no others, in lower case. */
export function isPrimitiveType(name: string): boolean {
  return name.charCodeAt(0) >= 97;
}

export function resourceTypeNames(): ReadonlySet<string> {
  return (resourceTypes ??= new Set(readStoreFile<string[]>('resource-types')));
}

export function isResourceType(name: string): boolean {
  return resourceTypeNames().has(name);
}

/** A definition, such as a ValueSet, which is known by its own `url`. */
export function isCanonicalType(name: string): boolean {
  const properties = isResourceType(name) ? baseType(name)?.properties : undefined;
  return properties !== undefined && properties.has('url') && properties.has('publisher');
}

export function jsonKindOf(primitiveType: string): 'string' | 'number' | 'boolean' {
  switch (primitiveType) {
    case 'boolean':
      return 'boolean';
    case 'decimal':
    case 'integer':
    case 'positiveInt':
    case 'unsignedInt':
      return 'number';
    default:
      return 'string';
  }
}

export function propertyName(element: BaseElement, type: string): string {
  if (!element.name.endsWith('[x]')) return element.name;
  return element.name.slice(0, -3) + type.charAt(0).toUpperCase() + type.slice(1);
}

function register(name: string, kind: BaseType['kind'], { elements, invariants }: StoredType): void {
  const properties = new Map<string, BaseProperty>();
  elements.forEach((element, order) => {
    for (const type of element.types) {
      const property = { name: propertyName(element, type), element, type, primitive: isPrimitiveType(type), order };
      properties.set(property.name, property);
    }
  });
  types.set(name, { name, kind: name.includes('.') ? 'backbone' : kind, elements, properties, invariants });
}

function load(name: string): void {
  datatypes ??= new Map(Object.entries(readStoreFile<StoredTypes>('datatypes')));
  const datatype = datatypes.get(name);
  if (datatype) return register(name, 'datatype', datatype);
  const [owner = name] = name.split('.', 1);
  if (types.has(owner) || !(isResourceType(owner) || owner === 'Resource')) return;
  for (const [path, stored] of Object.entries(readStoreFile<StoredTypes>(`resources/${owner}`))) {
    register(path, 'resource', stored);
  }
}

/**
 * A resource, complex datatype or backbone element of R4 by name, such as `Patient`, `Coding` or `Bundle.entry`.
 * `Element` describes the object that holds a primitive's id and extensions.
 */
export function baseType(name: string): BaseType | undefined {
  const known = types.get(name);
  if (known) return known;
  load(name);
  return types.get(name);
}
