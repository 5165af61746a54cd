import type { Definitions, ElementDefinition, ProfileDefinition } from '../../fhir/profile/definition.js';
import { type CodeLists, codeSystemIn, valueSetIn } from '../codes/list.js';
import { codeLists } from '../codes/terminology.js';
import { guideBase } from '../codes/urls.js';
import { guideNamed, pinsOf } from '../standards.js';
import type { Release } from './release.js';
import { called, type Fact, fixed, type ProfileTable, type Rows, urlOf } from './table.js';
import { factsIn, inRange } from './versions.js';

function hasVersion({ versions = ['..'] }: ProfileTable, version: string): boolean {
  return versions.some((range) => inRange(version, range));
}

function addFact(element: ElementDefinition, fact: Fact): void {
  if (typeof fact === 'string') {
    const [min, max] = fact.split('..');
    if (min) element.min = Number(min);
    if (max) element.max = max === '*' ? Infinity : Number(max);
  } else if ('check' in fact) {
    (element.invariants ??= []).push(fact);
  } else {
    Object.assign(element, fact, fact.fixes && { fixes: { ...element.fixes, ...fact.fixes } });
  }
}

function elementsOf(table: ProfileTable, version: string): ElementDefinition[] {
  const extensionRows: Rows = table.type === 'Extension' ? simpleExtensionRows(table) : {};
  return Object.entries({ ...extensionRows, ...table.rows(version) }).flatMap(([path, row]) => {
    const facts = factsIn(version, row);
    if (facts.length === 0) return [];
    const element: ElementDefinition = { id: path === '$this' ? table.type : `${table.type}.${path}` };
    for (const fact of facts) addFact(element, fact);
    return [element];
  });
}

/** Every built-in extension is a simple one: it has a URL and a value, and no extensions of its own. */
function simpleExtensionRows(table: ProfileTable): Rows {
  return {
    extension: [
      '..0',
      called(`an extension inside ${table.name}`, { max: 'Remove it: this extension holds only a value.' }),
    ],
    url: [fixed(urlOf(table)), called(`the URL of ${table.name}`)],
  };
}

function pinned(pins: Pins, guide: string): string {
  const version = pins[guide];
  if (version === undefined) throw new Error(`${Object.keys(pins)[0]} uses ${guide}, but pins no version of it.`);
  return version;
}

const built = new Map<string, ProfileDefinition>();

/** A profile in one version of its guide. Its parent has the version that the guide's own package pins. */
function definitionOf(table: ProfileTable, version: string): ProfileDefinition {
  const { guide, id, name, type, contexts } = table;
  const key = `${guide}@${version}/${id}`;
  let definition = built.get(key);
  if (definition) return definition;
  const [parent] = factsIn(version, [table.parent ?? []].flat());
  definition = {
    url: urlOf(table),
    id,
    name,
    type,
    parent: parent && definitionOf(parent, pinned(pinsOf(guide, version), parent.guide)),
    page: `${guideBase(guide).replace('http:', 'https:')}${version}/StructureDefinition-${id}.html`,
    contexts: contexts && factsIn(version, contexts),
    elements: elementsOf(table, version),
  };
  built.set(key, definition);
  return definition;
}

type Pins = Release['pins'];

/** The profiles of the pinned guides by URL, in the order of the pins. */
export function tablesIn(pins: Pins): Map<string, ProfileTable> {
  const tables = Object.entries(pins).flatMap(([name, version]) => {
    const { profiles = [], borrows = [] } = guideNamed(name) ?? {};
    return [...profiles.filter((table) => hasVersion(table, version)), ...borrows.filter(({ guide }) => guide in pins)];
  });
  return new Map(tables.map((table) => [urlOf(table), table]));
}

/** Looks for a URL in each pinned package that has code lists, and keeps what it finds. */
function codeLookup<T>(
  pins: Pins,
  find: (version: string, lists: CodeLists, url: string) => T | undefined,
): (url: string) => T | undefined {
  const packages = Object.entries(codeLists).filter(([name]) => name in pins);
  const found = new Map<string, T>();
  return (url) => {
    let result = found.get(url);
    for (const [name, lists] of packages) result ??= find(pinned(pins, name), lists(), url);
    if (result) found.set(url, result);
    return result;
  };
}

export function definitionsOf(pins: Pins): Definitions {
  let tables: Map<string, ProfileTable> | undefined;
  const profiles = new Map<string, ProfileDefinition>();
  return {
    profile(url) {
      const known = profiles.get(url);
      const table = known ? undefined : (tables ??= tablesIn(pins)).get(url);
      if (!table) return known;
      const definition = definitionOf(table, pinned(pins, table.guide));
      profiles.set(url, definition);
      return definition;
    },
    valueSet: codeLookup(pins, (version, lists, url) => valueSetIn(version, lists.valueSets, url)),
    codeSystem: codeLookup(pins, (version, lists, url) => codeSystemIn(version, lists.codeSystems, url)),
  };
}

/** What a message of a known guide is held to, in a release whose profiles `holds` tells. */
export function messageProfilesOf(guide: string, holds: (profileUrl: string) => boolean): Release['message'] {
  const tables = guideNamed(guide)?.message;
  if (!tables || !holds(urlOf(tables.bundle))) return undefined;
  const entryProfiles: Record<string, string> = {};
  for (const table of tables.entries) {
    if (holds(urlOf(table))) entryProfiles[table.type] ??= urlOf(table);
  }
  return { profile: urlOf(tables.bundle), entryProfiles };
}

/** The same of a document. Its other entries get their profiles through the references that lead to them. */
export function documentProfilesOf(guide: string): Release['document'] {
  const tables = guideNamed(guide)?.document;
  return tables && { profile: urlOf(tables.bundle), entryProfiles: { Composition: urlOf(tables.composition) } };
}
