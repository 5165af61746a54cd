import { FaultList } from '../faults.js';
import type { ReferenceIndex } from '../references.js';
import type { Terminology } from '../terminology/terminology.js';
import type { FhirObject, Resource } from '../value.js';
import type { ProfileElement } from './compiled.js';
import type { Definitions, ProfileDefinition } from './definition.js';
import type { Occurrence } from './occurrences.js';
import type { Visits } from './visit.js';

/** Called for every element and slice that is checked, whether it has values or not. */
export type Observer = (
  element: ProfileElement,
  values: Occurrence[],
  holder: FhirObject,
  profile: ProfileDefinition,
  resource: Resource,
) => void;

/** Called only for an element that has values and is must-support, shown in narratives or under an invariant. It costs far less. */
export type Watcher = Observer;

export interface Listeners {
  observe?: Observer;
  watch?: Watcher;
}

interface Observation {
  element: ProfileElement;
  values: Occurrence[];
  holder: FhirObject;
  resource: Resource;
  isWatched: boolean;
}

/**
 * What came of holding one value to one profile. Outcomes are tried as well as applied, so nothing in one counts until it
 * is reached from an outcome that does.
 */
export class ProfileOutcome extends FaultList {
  readonly value: Occurrence;
  readonly profile: ProfileDefinition;
  readonly resource: Resource;
  /** The outcomes of the resources that this value refers to or holds. */
  readonly needs: ProfileOutcome[] = [];
  readonly observations: Observation[] = [];
  state: 'waiting' | 'running' | 'done' = 'waiting';
  /** Whether neither it nor anything that it needs has an error, once that is known. */
  passes: boolean | undefined;
  applied = false;

  constructor(value: Occurrence, profile: ProfileDefinition, resource: Resource) {
    super();
    this.value = value;
    this.profile = profile;
    this.resource = resource;
  }
}

/** What a check may ask of the run over the whole document. */
export interface Run {
  readonly definitions: Definitions;
  readonly terminology: Terminology;
  readonly references: ReferenceIndex;
  readonly visits: Visits;
  /** Absent elements must be visited too. */
  readonly observing: boolean;
  outcomeOf(value: Occurrence, profile: ProfileDefinition, resource: Resource): ProfileOutcome;
  resourceOutcome(resource: Resource, profile: ProfileDefinition): ProfileOutcome;
  /** Works an outcome out, with all that it needs, without making it count. */
  passes(outcome: ProfileOutcome): boolean;
}

/** Where a check stands: the outcome that takes its faults, and the resource that holds the element. */
export interface Checker {
  readonly run: Run;
  readonly faults: ProfileOutcome;
  readonly terminology: Terminology;
  resource: Resource;
}
