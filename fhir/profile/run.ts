import type { FaultList } from '../faults.js';
import type { ReferenceIndex } from '../references.js';
import { type Terminology, terminologyOf } from '../terminology/terminology.js';
import type { FhirValue, Resource } from '../value.js';
import { ProfileCheck } from './check.js';
import type { Definitions, ProfileDefinition } from './definition.js';
import { type Occurrence, rootOccurrence } from './occurrences.js';
import { type Listeners, ProfileOutcome, type Run } from './outcome.js';
import { type Visits, visitsOf } from './visit.js';

/** Trials nest when a choice of profiles leads to another. No real message comes near this. */
const deepestTrial = 50;

function buildsOn(profile: ProfileDefinition | undefined, ancestor: ProfileDefinition): boolean {
  return profile !== undefined && (profile === ancestor || buildsOn(profile.parent, ancestor));
}

/** Holds the values of one document to profiles, each pair at most once. Chains of references need no deep stack. */
export class ProfileRun implements Run {
  readonly definitions: Definitions;
  readonly terminology: Terminology;
  readonly references: ReferenceIndex;
  readonly observing: boolean;
  readonly applied = new Map<Resource, ProfileDefinition[]>();
  readonly visits: Visits;
  readonly #listeners: Listeners;
  readonly #outcomes = new Map<FhirValue | undefined, ProfileOutcome[]>();
  readonly #queue: ProfileOutcome[] = [];
  #trialDepth = 0;

  constructor(definitions: Definitions, references: ReferenceIndex, listeners: Listeners) {
    this.definitions = definitions;
    this.terminology = terminologyOf(definitions);
    this.references = references;
    this.visits = visitsOf(definitions);
    this.observing = listeners.observe !== undefined;
    this.#listeners = listeners;
  }

  outcomeOf(value: Occurrence, profile: ProfileDefinition, resource: Resource): ProfileOutcome {
    if (typeof value.value !== 'object') return new ProfileOutcome(value, profile, resource);
    let outcomes = this.#outcomes.get(value.value);
    if (!outcomes) this.#outcomes.set(value.value, (outcomes = []));
    for (const outcome of outcomes) if (outcome.profile === profile) return outcome;
    const outcome = new ProfileOutcome(value, profile, resource);
    outcomes.push(outcome);
    return outcome;
  }

  resourceOutcome(resource: Resource, profile: ProfileDefinition): ProfileOutcome {
    return this.outcomeOf(rootOccurrence(resource, resource.resourceType), profile, resource);
  }

  /** Whether the value is already held to this profile, or to one that builds on it. */
  #isHeldTo(value: FhirValue | undefined, profile: ProfileDefinition): boolean {
    return this.#outcomes.get(value)?.some((outcome) => outcome.applied && buildsOn(outcome.profile, profile)) ?? false;
  }

  hasUsed(profile: ProfileDefinition): boolean {
    return [...this.#outcomes.keys()].some((value) => this.#isHeldTo(value, profile));
  }

  /** Makes an outcome count. It is worked out by `finish`. */
  apply(outcome: ProfileOutcome): void {
    if (outcome.applied || this.#isHeldTo(outcome.value.value, outcome.profile)) return;
    outcome.applied = true;
    this.#queue.push(outcome);
  }

  passes(start: ProfileOutcome): boolean {
    if (start.passes !== undefined || this.#trialDepth >= deepestTrial) return start.passes ?? true;
    const reached = new Set([start]);
    let isFinal = true;
    this.#trialDepth++;
    for (const outcome of reached) {
      this.#evaluate(outcome);
      isFinal &&= outcome.state === 'done';
      if (outcome.passes === false || outcome.hasErrors) {
        start.passes = false;
        break;
      }
      for (const needed of outcome.needs) if (needed.passes !== true) reached.add(needed);
    }
    this.#trialDepth--;
    if (start.passes === false) return false;
    if (isFinal) for (const outcome of reached) outcome.passes = true;
    return true;
  }

  /** Works out all that has been applied so far, and what that leads to. */
  finish(faults: FaultList): void {
    for (const outcome of this.#queue) {
      const { value, profile, resource } = outcome;
      if (this.#isCovered(outcome)) continue;
      this.#evaluate(outcome);
      faults.take(outcome);
      for (const needed of outcome.needs) this.apply(needed);
      // R4's own profiles count as base R4.
      if (profile.reportedAs) continue;
      this.#tell(outcome);
      if (value.value === resource) this.applied.set(resource, [...(this.applied.get(resource) ?? []), profile]);
    }
    this.#queue.length = 0;
  }

  #tell({ observations, profile }: ProfileOutcome): void {
    const { observe, watch } = this.#listeners;
    for (const { element, values, holder, resource, isWatched } of observations) {
      observe?.(element, values, holder, profile, resource);
      if (isWatched) watch?.(element, values, holder, profile, resource);
    }
  }

  #isCovered(outcome: ProfileOutcome): boolean {
    const others = this.#outcomes.get(outcome.value.value) ?? [];
    return others.some((other) => other !== outcome && other.applied && buildsOn(other.profile, outcome.profile));
  }

  #evaluate(outcome: ProfileOutcome): void {
    if (outcome.state !== 'waiting') return;
    outcome.state = 'running';
    new ProfileCheck(this, outcome).start();
    outcome.state = 'done';
  }
}
