import type { BaseElement } from '../base/types.js';
import type { Occurrence } from '../profile/occurrences.js';
import type { FhirObject, Resource } from '../value.js';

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
  /** The type of the element that it extends, and the JSON names from the resource down to that element. */
  hostType: string;
  hostPath: string[];
}

/** What the checks after the walk need. */
export interface Inventory {
  resources: Resource[];
  references: FoundReference[];
  extensions: FoundExtension[];
  elementIds: string[];
}
