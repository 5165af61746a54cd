import type { CodeSystem, ValueSet, ValueSetInclude } from '../../fhir/profile/definition.js';
import { factsIn, inRange, type Versioned, type VersionRange } from '../catalogue/versions.js';

/** Codes, each with its display and any other names. A later list replaces what an earlier one says of a code. */
export type Displays = Record<string, string | [display: string, ...others: string[]]>;

/** A code system in all the built-in versions of its package. */
export interface CodeSystemTable {
  url: string;
  /** Absent when every version has it. */
  versions?: VersionRange;
  /** A selection from a larger code system, so that other codes are not wrong. */
  partial?: boolean;
  caseSensitive?: boolean;
  codes(): Versioned<Displays>[];
}

/** A value set in all the built-in versions of its package. */
export interface ValueSetTable {
  url: string;
  versions?: VersionRange;
  imports?: string[];
  include(): Versioned<ValueSetInclude>[];
}

/** Some codes of a system, parted by white space, or all of them. */
export function codesOf(system: string, codes?: string): ValueSetInclude {
  return codes === undefined ? { system } : { system, codes: codes.trim().split(/\s+/) };
}

/** All the codes of a system, in a value set that names them one by one. */
export function eachCodeOf(system: string): ValueSetInclude {
  return { system, namesEach: true };
}

function isIn(version: string, url: string): (table: CodeSystemTable | ValueSetTable) => boolean {
  return (table) => table.url === url && inRange(version, table.versions ?? '..');
}

export function codeSystemIn(version: string, tables: CodeSystemTable[], url: string): CodeSystem | undefined {
  const table = tables.find(isIn(version, url));
  if (!table) return undefined;
  const codes = new Map<string, string>();
  const designations = new Map<string, string[]>();
  for (const [code, names] of factsIn(version, table.codes()).flatMap((displays) => Object.entries(displays))) {
    const [display, ...others] = typeof names === 'string' ? [names] : names;
    codes.set(code, display);
    designations.set(code, others);
  }
  return { url, codes, designations, ignoresCase: !table.caseSensitive, complete: !table.partial };
}

export function valueSetIn(version: string, tables: ValueSetTable[], url: string): ValueSet | undefined {
  const table = tables.find(isIn(version, url));
  return table && { url, include: factsIn(version, table.include()), imports: table.imports };
}

export interface CodeLists {
  codeSystems: CodeSystemTable[];
  valueSets: ValueSetTable[];
}
