import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from './value.js';

type Start = FhirValue | readonly FhirValue[] | undefined;

type Kind = 'any' | 'object' | 'string';

function isOfKind(value: FhirValue, kind: Kind): boolean {
  return kind === 'string' ? typeof value === 'string' : kind === 'any' || isObject(value);
}

/** Most selections have one value or none, so the list is made only with its first value. */
function collect(
  value: Start,
  names: readonly string[],
  depth: number,
  kind: Kind,
  found?: FhirValue[],
): FhirValue[] | undefined {
  if (value === undefined || value === null) return found;
  if (Array.isArray(value)) {
    for (const item of value) found = collect(item, names, depth, kind, found);
    return found;
  }
  if (depth < names.length)
    return isObject(value) ? collect(value[names[depth] as string], names, depth + 1, kind, found) : found;
  if (!isOfKind(value as FhirValue, kind)) return found;
  found?.push(value as FhirValue);
  return found ?? [value as FhirValue];
}

/** Every value at a path of JSON names, with lists flattened. Misshapen data gives fewer values, never an exception. */
export function select(start: Start, ...names: string[]): FhirValue[] {
  return collect(start, names, 0, 'any') ?? [];
}

export function objects(start: Start, ...names: string[]): FhirObject[] {
  return (collect(start, names, 0, 'object') ?? []) as FhirObject[];
}

export function strings(start: Start, ...names: string[]): string[] {
  return (collect(start, names, 0, 'string') ?? []) as string[];
}

export function firstObject(start: Start, ...names: string[]): FhirObject | undefined {
  return collect(start, names, 0, 'object')?.[0] as FhirObject | undefined;
}

export function firstString(start: Start, ...names: string[]): string | undefined {
  return collect(start, names, 0, 'string')?.[0] as string | undefined;
}

/** Whether an element is there. A primitive that has only extensions counts, as in FHIRPath. */
export function has(parent: FhirObject, name: string): boolean {
  return parent[name] !== undefined || parent[`_${name}`] !== undefined;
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
