import type { Rule, Severity, Violation } from '../finding.js';
import type { FhirObject, FhirValue, Resource } from '../value.js';

/** What an invariant may ask of the data around its element. Nothing here uses the network. */
export interface InvariantContext {
  /** The resource that holds the element. */
  resource: Resource;
  /** The same, or its container when it is a contained resource. */
  rootResource: Resource;
  /** The object that holds the element and the element's JSON name; absent on a resource itself. */
  holder?: { node: FhirObject; name: string; index?: number };
  /** The element's type, as `baseType` names it. */
  type: string;
  /** The Bundle that the resource is, or is an entry of. Absent for a lone resource. */
  bundle?: Resource;
  /** FHIRPath's `resolve()`, for a Reference or a reference string. `from` matters only for `#id`. */
  resolve(reference: FhirValue | undefined, from?: Resource): Resource | undefined;
  /** A resource's faults are reported where they are, and then stand in for the invariant's own finding. */
  conformsTo(resource: Resource, profileUrl: string): boolean;
  /** For a code, Coding or CodeableConcept; `undefined` when it cannot be told offline. */
  memberOf(value: FhirValue, valueSetUrl: string): boolean | undefined;
}

export type InvariantOutcome = boolean | Violation | { notChecked: string };

export interface Invariant {
  key: string;
  severity: Severity;
  summary: string;
  fix: string;
  /** Its FHIRPath, if it was loaded from a package. */
  expression?: string;
  /** `value` is `undefined` for a primitive that has only extensions. It may be misshapen. */
  check(value: FhirValue | undefined, context: InvariantContext): InvariantOutcome;
}

export interface TypeConstraint {
  code: string;
  /**
   * Canonical URLs. A `|version` is ignored, here and in every other URL of a definition: the release decides.
   * After a `#` comes the id of the profile's element that the value must meet.
   */
  profiles?: string[];
  targets?: string[];
  bundled?: boolean;
  contained?: boolean;
}

export interface Discriminator {
  type: 'value' | 'pattern' | 'type' | 'profile' | 'exists';
  path: string;
}

export interface Slicing {
  discriminators: Discriminator[];
  rules: 'open' | 'closed' | 'openAtEnd';
  ordered?: boolean;
}

export interface Binding {
  strength: 'required' | 'extensible' | 'preferred' | 'example';
  valueSet: string;
}

/** The last part of a structural rule's id, `<Profile>/<element id>/<kind>`. */
export type RuleKind =
  | 'min'
  | 'max'
  | 'type'
  | 'fixed'
  | 'pattern'
  | 'max-length'
  | 'binding'
  | 'target'
  | 'bundled'
  | 'contained'
  | 'closed'
  | 'ordered';

/** One row of a differential table. */
export interface ElementDefinition {
  /** Such as `Communication.payload:string.extension:date`. */
  id: string;
  min?: number;
  /** `Infinity` for `*`. */
  max?: number;
  mustSupport?: boolean;
  /** Has the obligation `SHALL:in-narrative`. */
  inNarrative?: boolean;
  types?: TypeConstraint[];
  fixed?: FhirValue;
  pattern?: FhirValue;
  maxLength?: number;
  binding?: Binding;
  /** Extensions are sliced by `url`, and choices by type, without saying so. */
  slicing?: Slicing;
  /** Added to the parent's; one with the same key replaces it. */
  invariants?: Invariant[];
  /** Demands on each value that few profiles make, such as a least value. The key is the kind, as in `min-value`. */
  limits?: Invariant[];
  /** What the element is to a user, such as "the patient's official family name". Messages use it. */
  label?: string;
  /** Fix hints that say more than the ones derived from the constraint. */
  fixes?: Partial<Record<RuleKind, string>>;
}

/** What a profile adds to its parent. Built-in and loaded profiles both take this form. */
export interface ProfileDefinition {
  url: string;
  id: string;
  name: string;
  /** The resource or datatype that it constrains. */
  type: string;
  /** Absent when the parent is base R4. */
  parent?: ProfileDefinition;
  /** Its published page. */
  page?: string;
  /** Where an extension may stand, as element paths or type names. */
  contexts?: string[];
  /** Further places for an extension: in the extensions with these URLs, and on what these expressions select. */
  hostExtensions?: string[];
  hostExpressions?: string[];
  /** Expressions that must hold for the element that an extension stands on. */
  contextInvariants?: string[];
  /** The URLs of other profiles that an instance must meet too. */
  imposes?: string[];
  /** For one of R4's own profiles: the rule of base R4 that stands for all its demands. */
  reportedAs?: Rule;
  /** An extension that changes the meaning of its element. */
  modifier?: boolean;
  elements: ElementDefinition[];
}

export interface CodeSystem {
  url: string;
  /** Each code with its display. */
  codes: ReadonlyMap<string, string | undefined>;
  /** Other displays that a code may have, such as translations. */
  designations?: ReadonlyMap<string, readonly string[]>;
  /** The system declares `caseSensitive: false`. */
  ignoresCase?: boolean;
  /** Whether a code that is not listed is wrong. */
  complete: boolean;
}

export interface ValueSetInclude {
  system: string;
  /** Absent for the whole code system, which need not be known offline. */
  codes?: readonly string[];
  /** The value set names each code of the system, which `codes` then need not repeat. */
  namesEach?: boolean;
  /** Chosen by a filter that cannot be run offline. */
  filtered?: boolean;
}

export interface ValueSet {
  url: string;
  include: ValueSetInclude[];
  /** Other value sets whose codes belong to this one. */
  imports?: string[];
  exclude?: ValueSetInclude[];
}

/**
 * A guide with its dependencies. URLs come without `|version`, and the same URL must give the same object each time.
 * The engine knows base R4's own code systems, value sets, extensions and profiles.
 */
export interface Definitions {
  profile(url: string): ProfileDefinition | undefined;
  valueSet(url: string): ValueSet | undefined;
  codeSystem(url: string): CodeSystem | undefined;
}
