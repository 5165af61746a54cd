import { baseProfilePrefix } from '../../fhir/canonical.js';
import type { Binding, Discriminator, ElementDefinition, Invariant, Slicing } from '../../fhir/profile/definition.js';
import type { FhirValue } from '../../fhir/value.js';
import { profileUrl } from '../codes/urls.js';
import type { Versioned, VersionRange } from './versions.js';

/** Either end may be left to the parent. */
type Cardinality = `${number | ''}..${number | '*' | ''}`;

export type Fact = Cardinality | Invariant | Omit<ElementDefinition, 'id' | 'invariants'>;

/** A differential table: facts by element id, without the type's name. `$this` is the root. */
export type Rows = Record<string, Versioned<Fact>[]>;

/** A profile in all the built-in versions of its guide. */
export interface ProfileTable {
  guide: string;
  id: string;
  name: string;
  type: string;
  /** Absent when every version has it. */
  versions?: VersionRange[];
  parent?: Versioned<ProfileTable> | Versioned<ProfileTable>[];
  contexts?: Versioned<string>[];
  /** A function, so that a run pays only for the profiles that it uses. */
  rows(version: string): Rows;
}

/** A profile, a URL, or the name of a resource type. */
type Target = ProfileTable | string;

export function urlOf(target: Target): string {
  if (typeof target !== 'string') return profileUrl(target.guide, target.id);
  return target.includes(':') ? target : baseProfilePrefix + target;
}

export const mustSupport: Fact = { mustSupport: true };
export const inNarrative: Fact = { inNarrative: true };

/** What the element is to a user, and hints that say more than the derived ones. */
export function called(label: string, fixes?: ElementDefinition['fixes']): Fact {
  return fixes ? { label, fixes } : { label };
}

/** Hints for an element that the parent has named. */
export function hints(fixes: ElementDefinition['fixes']): Fact {
  return { fixes };
}

export function ofType(code: string): Fact {
  return { types: [{ code }] };
}

/** A datatype profile or an extension, which may also be given by its URL. */
export function follows(profile: Target): Fact {
  return { types: [{ code: typeof profile === 'string' ? 'Extension' : profile.type, profiles: [urlOf(profile)] }] };
}

export function refersTo(...targets: Target[]): Fact {
  return { types: [{ code: 'Reference', targets: targets.map(urlOf) }] };
}

/** A reference whose target must be in the same Bundle. */
export function bundled(...targets: Target[]): Fact {
  return { types: [{ code: 'Reference', targets: targets.map(urlOf), bundled: true }] };
}

/** A reference whose target must be contained in the same resource. */
export function contained(...targets: Target[]): Fact {
  return { types: [{ code: 'Reference', targets: targets.map(urlOf), contained: true }] };
}

export function fixed(value: FhirValue): Fact {
  return { fixed: value };
}

export function pattern(value: FhirValue): Fact {
  return { pattern: value };
}

export function maxLength(characters: number): Fact {
  return { maxLength: characters };
}

export function boundTo(valueSet: string, strength: Binding['strength'] = 'required'): Fact {
  return { binding: { strength, valueSet } };
}

export function slicedBy(
  type: Discriminator['type'],
  path: string,
  { rules = 'open', ordered }: Partial<Omit<Slicing, 'discriminators'>> = {},
): Fact {
  return { slicing: { discriminators: [{ type, path }], rules, ordered } };
}

/** An extension, which may stand on any element unless it says otherwise. */
export function extensionTable(table: Omit<ProfileTable, 'type'>): ProfileTable {
  return { contexts: ['Element'], ...table, type: 'Extension' };
}
