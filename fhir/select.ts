import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from './value.js';

type Start = FhirValue | readonly FhirValue[] | undefined;

const isList: (value: Start) => value is readonly FhirValue[] = Array.isArray;
const isString = (value: FhirValue): value is string => typeof value === 'string';
const isAny = (_value: FhirValue): _value is FhirValue => true;

/** Most selections have one value or none, so the list is made only with its first value. */
function collect<T extends FhirValue>(
  value: Start,
  names: readonly string[],
  depth: number,
  isWanted: (value: FhirValue) => value is T,
  found?: T[],
): T[] | undefined {
  if (value === undefined || value === null) return found;
  if (isList(value)) {
    for (const item of value) found = collect(item, names, depth, isWanted, found);
    return found;
  }
  const name = depth < names.length ? names[depth] : undefined;
  if (name !== undefined) return isObject(value) ? collect(value[name], names, depth + 1, isWanted, found) : found;
  if (!isWanted(value)) return found;
  found?.push(value);
  return found ?? [value];
}

/** Every value at a path of JSON names, with lists flattened. Misshapen data gives fewer values, never an exception. */
export function select(start: Start, ...names: string[]): FhirValue[] {
  return collect(start, names, 0, isAny) ?? [];
}

export function objects(start: Start, ...names: string[]): FhirObject[] {
  return collect(start, names, 0, isObject) ?? [];
}

export function strings(start: Start, ...names: string[]): string[] {
  return collect(start, names, 0, isString) ?? [];
}

export function firstObject(start: Start, ...names: string[]): FhirObject | undefined {
  return collect(start, names, 0, isObject)?.[0];
}

export function firstString(start: Start, ...names: string[]): string | undefined {
  return collect(start, names, 0, isString)?.[0];
}

const extrasNames = new Map<string, string>();

/** The name of the object with a primitive's id and extensions. A name that is built anew is slow to look up. */
export function extrasName(name: string): string {
  let known = extrasNames.get(name);
  if (known === undefined) extrasNames.set(name, (known = `_${name}`));
  return known;
}

/** Whether an element is there. A primitive that has only extensions counts, as in FHIRPath. */
export function has(parent: FhirObject, name: string): boolean {
  return parent[name] !== undefined || parent[extrasName(name)] !== undefined;
}

export function extensions(start: Start, url: string): FhirObject[] {
  return objects(start, 'extension').filter((extension) => extension.url === url);
}

/** The resources of a Bundle's entries, or only those of one type. */
export function entryResources(bundle: FhirObject, type?: string): Resource[] {
  const resources: Resource[] = [];
  for (const { resource } of objects(bundle.entry)) {
    if (isResource(resource) && (type === undefined || resource.resourceType === type)) resources.push(resource);
  }
  return resources;
}
