import { withoutVersion } from '../canonical.js';
import type { CodeSystem, ValueSet, ValueSetInclude } from '../profile/definition.js';
import { firstString, objects, strings } from '../select.js';
import type { FhirObject, Resource } from '../value.js';

function nested(holder: FhirObject, name: string): FhirObject[] {
  return objects(holder, name).flatMap((item) => [item, ...nested(item, name)]);
}

/** The kit reads displays as a validator that is set to Danish and English does. */
function designationsOf(concept: FhirObject): string[] {
  const usable = objects(concept, 'designation').filter((one) =>
    /^(?:da|en)\b/.test(firstString(one, 'language') ?? 'en'),
  );
  return strings(usable, 'value');
}

export function toCodeSystem(resource: Resource, url: string): CodeSystem {
  const codes = new Map<string, string | undefined>();
  const designations = new Map<string, string[]>();
  for (const concept of nested(resource, 'concept')) {
    if (typeof concept.code !== 'string') continue;
    codes.set(concept.code, firstString(concept, 'display'));
    if (concept.designation) designations.set(concept.code, designationsOf(concept));
  }
  return {
    url,
    codes,
    designations,
    ignoresCase: resource.caseSensitive === false,
    complete: resource.content === 'complete',
  };
}

function related(concept: FhirObject, ...properties: string[]): string[] {
  const stated = objects(concept, 'property').filter(({ code }) => properties.some((name) => name === code));
  return strings(stated, 'valueCode');
}

/** The codes right below each code that has any. */
export type Hierarchy = Record<string, string[]>;

/** It is given by nesting, by properties, or both. `undefined` for a flat code system. */
export function hierarchyOf(codeSystem: FhirObject): Hierarchy | undefined {
  const children = new Map<string, string[]>();
  const add = (parent: string, child: string): void =>
    void children.set(parent, [...(children.get(parent) ?? []), child]);
  for (const concept of nested(codeSystem, 'concept')) {
    const code = firstString(concept, 'code') ?? '';
    for (const child of [...strings(concept, 'concept', 'code'), ...related(concept, 'child')]) add(code, child);
    for (const parent of related(concept, 'parent', 'subsumedBy')) add(parent, code);
  }
  return children.size > 0 ? Object.fromEntries(children) : undefined;
}

/** Gives the hierarchy of a code system that is known in full. */
type HierarchyLookup = (system: string) => Hierarchy | undefined;

function runFilter([filter, ...others]: FhirObject[], hierarchy: Hierarchy | undefined): string[] | undefined {
  const { property, op, value } = filter ?? {};
  const isByHierarchy = property === 'concept' && (op === 'is-a' || op === 'descendent-of') && others.length === 0;
  if (!isByHierarchy || typeof value !== 'string' || !hierarchy) return undefined;
  const codes = new Set([value]);
  for (const code of codes) for (const child of strings(hierarchy, code)) codes.add(child);
  return [...codes].slice(op === 'is-a' ? 0 : 1);
}

function toIncludes(parts: FhirObject[], lookUp: HierarchyLookup): ValueSetInclude[] {
  return parts.flatMap((part): ValueSetInclude[] => {
    const system = firstString(part, 'system');
    if (system === undefined) return [];
    if (part.valueSet !== undefined) return [{ system, filtered: true }];
    if (part.filter === undefined)
      return [{ system, codes: part.concept ? strings(part, 'concept', 'code') : undefined }];
    const codes = runFilter(objects(part, 'filter'), lookUp(system));
    return [codes ? { system, codes } : { system, filtered: true }];
  });
}

function fromExpansion(expansion: FhirObject, url: string): ValueSet | undefined {
  const concepts = nested(expansion, 'contains');
  if (concepts.length === 0 || Number(expansion.total) > concepts.length) return undefined;
  const include = [...new Set(strings(concepts, 'system'))].map((system) => {
    const own = concepts.filter((concept) => concept.system === system);
    return { system, codes: strings(own, 'code') };
  });
  return { url, include };
}

/** `undefined` for a value set that the engine's model cannot hold, which is then not checked. */
export function toValueSet(resource: Resource, url: string, lookUp: HierarchyLookup): ValueSet | undefined {
  const [included, excluded] = [objects(resource, 'compose', 'include'), objects(resource, 'compose', 'exclude')];
  if (included.length === 0) return fromExpansion(objects(resource, 'expansion')[0] ?? {}, url);
  const importing = included.filter(({ system }) => system === undefined);
  const intersects = importing.some((part) => strings(part, 'valueSet').length > 1);
  if (intersects || excluded.some(({ system }) => system === undefined)) return undefined;
  return {
    url,
    include: toIncludes(included, lookUp),
    imports: strings(importing, 'valueSet').map(withoutVersion),
    exclude: toIncludes(excluded, lookUp),
  };
}
