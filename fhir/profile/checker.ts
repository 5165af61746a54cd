import type { ReferenceIndex } from '../references.js';
import type { Terminology } from '../terminology/terminology.js';
import type { Resource } from '../value.js';
import type { Definitions, ProfileDefinition } from './definition.js';
import type { Occurrence } from './occurrences.js';
import type { Outcome } from './outcome.js';
import type { Steps } from './step.js';

/** What a check may ask of the run over the whole document. */
export interface Run {
  readonly definitions: Definitions;
  readonly terminology: Terminology;
  readonly references: ReferenceIndex;
  readonly steps: Steps;
  /** Absent elements must be visited too. */
  readonly observing: boolean;
  outcomeOf(value: Occurrence, profile: ProfileDefinition, resource: Resource): Outcome;
  resourceOutcome(resource: Resource, profile: ProfileDefinition): Outcome;
  /** Works an outcome out, with all that it needs, without making it count. */
  passes(outcome: Outcome): boolean;
}

/** Where a check stands: the outcome that takes its faults, and the resource that holds the element. */
export interface Checker {
  readonly run: Run;
  readonly faults: Outcome;
  readonly terminology: Terminology;
  resource: Resource;
}
