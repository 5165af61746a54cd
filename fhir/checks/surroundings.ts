import type { BaseElement, BaseProperty } from '../base/types.js';
import type { FaultList } from '../faults.js';
import type { Occurrence } from '../profile/occurrences.js';
import type { ReferenceIndex } from '../references.js';
import type { BaseRuleId } from '../rules.js';
import type { Terminology } from '../terminology/terminology.js';
import type { FhirObject, Resource } from '../value.js';

/** What the checks of base R4 have to hand. */
export interface Tools {
  faults: FaultList;
  terminology: Terminology;
  references: ReferenceIndex;
}

/** The ids that a narrative defines, those that it links to, and those that it shows as images. */
export interface NarrativeLinks {
  node: FhirObject;
  resource: Resource;
  anchors: string[];
  fragments: string[];
  images: string[];
}

export interface Surroundings extends Tools {
  /** The resource that holds the element. */
  resource: Resource;
  narratives: NarrativeLinks[];
}

/** A check of one object of a given type. Its children may be misshapen. */
export type TypeCheck = (node: FhirObject, around: Surroundings) => void;

/** What is wrong with a single value. */
export interface Problem {
  rule: BaseRuleId;
  message: string;
}

export interface FoundReference {
  node: FhirObject;
  element: BaseElement;
  resource: Resource;
  /** Filled in after the walk. */
  target: Resource | undefined;
}

export interface FoundExtension {
  occurrence: Occurrence & { value: FhirObject };
  resource: Resource;
  /** The way from the resource down to the element that it extends. */
  hostPath: Pick<BaseProperty, 'name' | 'type' | 'element'>[];
}

/** What the checks after the walk need. */
export interface Inventory {
  resources: Resource[];
  references: FoundReference[];
  extensions: FoundExtension[];
  elementIds: string[];
}
