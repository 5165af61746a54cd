import type { FaultList } from '../faults.js';
import type { ReferenceIndex } from '../references.js';
import type { BaseRuleId } from '../rules.js';
import type { Terminology } from '../terminology/terminology.js';
import type { FhirObject, Resource } from '../value.js';

/** What a check of base R4 has to hand. */
export interface Scope {
  faults: FaultList;
  terminology: Terminology;
  references: ReferenceIndex;
  /** The resource that holds the element. */
  resource: Resource;
}

/** A check of one object of a given type. Its children may be misshapen. */
export type TypeCheck = (node: FhirObject, scope: Scope) => void;

/** What is wrong with a single value. */
export interface Problem {
  rule: BaseRuleId;
  message: string;
}
