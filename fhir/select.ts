import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from './value.js';

type Start = FhirValue | readonly FhirValue[] | undefined;

function collect(value: Start, names: readonly string[], depth: number, found: FhirValue[]): void {
  if (value === undefined || value === null) return;
  if (Array.isArray(value)) {
    for (const item of value) collect(item, names, depth, found);
  } else if (depth === names.length) {
    found.push(value as FhirValue);
  } else if (isObject(value)) {
    collect(value[names[depth] as string], names, depth + 1, found);
  }
}

/** Every value at a path of JSON names, with lists flattened. Misshapen data gives fewer values, never an exception. */
export function select(start: Start, ...names: string[]): FhirValue[] {
  const found: FhirValue[] = [];
  collect(start, names, 0, found);
  return found;
}

export function objects(start: Start, ...names: string[]): FhirObject[] {
  return select(start, ...names).filter(isObject);
}

export function strings(start: Start, ...names: string[]): string[] {
  return select(start, ...names).filter((value) => typeof value === 'string');
}

export function firstObject(start: Start, ...names: string[]): FhirObject | undefined {
  return select(start, ...names).find(isObject);
}

export function firstString(start: Start, ...names: string[]): string | undefined {
  return select(start, ...names).find((value) => typeof value === 'string');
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
  return select(bundle, 'entry', 'resource').filter(
    (value): value is Resource => isResource(value) && (type === undefined || value.resourceType === type),
  );
}
