import type { BaseElement } from '../base/types.js';
import type { Rule } from '../finding.js';
import type { FhirValue } from '../value.js';
import type {
  Binding,
  ElementDefinition,
  Invariant,
  ProfileDefinition,
  RuleKind,
  Slicing,
  TypeConstraint,
} from './definition.js';

interface CompiledInvariant {
  invariant: Invariant;
  rule: Rule;
}

/** An element with everything that its profile and that profile's ancestors say of it. */
export interface ProfileElement {
  id: string;
  /** As defined, such as `value[x]`; the type's name on the root. */
  name: string;
  sliceName?: string;
  /** Absent on the root. */
  base?: BaseElement;
  /** The JSON names that it can have in base R4, each with its type. */
  properties: { name: string; type: string; primitive: boolean }[];
  min: number;
  max: number;
  mustSupport: boolean;
  inNarrative: boolean;
  /** Absent where no profile narrows base R4. */
  types?: TypeConstraint[];
  fixed?: FhirValue;
  pattern?: FhirValue;
  maxLength?: number;
  binding?: Binding;
  slicing?: Slicing;
  label?: string;
  invariants: CompiledInvariant[];
  /** One rule for each constraint that goes beyond base R4, named for the profile that states it. */
  rules: Partial<Record<RuleKind, Rule>>;
  /** Only the children that some profile mentions. */
  children: ProfileElement[];
  /** Each slice also has the constraints of this element, except its cardinality. */
  slices: ProfileElement[];
}

export interface CompiledProfile {
  definition: ProfileDefinition;
  root: ProfileElement;
}

/** What one profile says of one element. */
export interface ProfileRow {
  profile: ProfileDefinition;
  element: ElementDefinition;
}
