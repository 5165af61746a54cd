import { checkBinding } from '../terminology/membership.js';
import type { Terminology } from '../terminology/terminology.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../value.js';
import { checkCount, checkSlices, valuesInSlice } from './check-counts.js';
import { checkInvariants } from './check-invariants.js';
import { checkType } from './check-types.js';
import { checkFixedValues } from './check-values.js';
import type { Checker, Run } from './checker.js';
import { primitiveValue } from './compile.js';
import { type Occurrence, occurrencesOf, placeOf } from './occurrences.js';
import type { Outcome } from './outcome.js';
import type { SliceContext, SliceTest } from './slicer.js';
import { extrasBit, presentChildren, type Step } from './step.js';

const noExtras: FhirObject = Object.freeze({});

/** Holds one value to one profile, element by element. */
export class ProfileCheck implements Checker, SliceContext {
  readonly run: Run;
  readonly faults: Outcome;
  readonly terminology: Terminology;
  resource: Resource;
  /** A discriminator followed a reference that leads nowhere. */
  #lostTarget = false;

  constructor(run: Run, outcome: Outcome) {
    this.run = run;
    this.faults = outcome;
    this.terminology = run.terminology;
    this.resource = outcome.resource;
  }

  start(): void {
    this.#value(this.run.steps.rootOf(this.faults.profile), this.faults.value);
  }

  resolve(reference: FhirValue | undefined): Resource | undefined {
    const target = this.run.references.resolve(reference, this.resource);
    this.#lostTarget ||= !target && isObject(reference) && reference.reference !== undefined;
    return target;
  }

  passes(occurrence: Occurrence, profileUrl: string): boolean {
    const profile = this.run.definitions.profile(profileUrl);
    const { value, type } = occurrence;
    const resource = isResource(value) ? value : undefined;
    if (profile?.type !== (resource?.resourceType ?? type)) return false;
    return this.run.passes(this.run.outcomeOf(occurrence, profile, resource ?? this.resource));
  }

  #value(step: Step, occurrence: Occurrence): void {
    const { element, binding } = step;
    if (element.types && !checkType(this, element, occurrence)) return;
    const { value } = occurrence;
    if (step.hasFixedValues) checkFixedValues(this, element, occurrence);
    if (binding && element.binding) checkBinding(this, binding, element.binding.valueSet, value, placeOf(occurrence));
    const outer = this.resource;
    if (occurrence.type === 'Resource' && isResource(value)) this.resource = value;
    if (step.children.length > 0) this.#children(step, occurrence);
    if (element.invariants.length > 0) checkInvariants(this, element, occurrence);
    this.resource = outer;
  }

  #children(step: Step, parent: Occurrence): void {
    const holder = isObject(parent.value) ? parent.value : (parent.extras ?? noExtras);
    const present = this.run.observing ? ~0 : presentChildren(step, holder);
    for (const child of step.children) {
      if (child.bit !== 0 && (present & child.bit) === 0) continue;
      const { base, properties } = child.element;
      const values =
        base === primitiveValue ? ownValue(parent) : occurrencesOf(holder, properties, (present & extrasBit) !== 0);
      this.#element(child, values, holder, parent);
    }
  }

  #note({ element, notable }: Step, values: Occurrence[], holder: FhirObject): void {
    const isWatched = notable && values.length > 0;
    if (!isWatched && !this.run.observing) return;
    this.faults.observations.push({ element, values, holder, resource: this.resource, isWatched });
  }

  #element(step: Step, values: Occurrence[], holder: FhirObject, parent: Occurrence): void {
    const { element } = step;
    this.#note(step, values, holder);
    if (step.slices.length > 0) return this.#sliced(step, values, holder, parent);
    if (values.length < element.min || values.length > element.max) checkCount(this, element, values, parent);
    for (const value of values) this.#value(step, value);
  }

  #sliceOf(value: Occurrence, tests: SliceTest[]): number {
    for (let index = 0; index < tests.length; index++)
      if ((tests[index] as SliceTest).matches(value, this)) return index;
    return -1;
  }

  #sliced(step: Step, values: Occurrence[], holder: FhirObject, parent: Occurrence): void {
    const { element, slices } = step;
    const tests = this.run.steps.sliceTestsOf(step);
    if (!tests) return this.#unsliced(step, values, parent, 'Its slices cannot be told apart offline.');
    this.#lostTarget = false;
    const sliceOf = values.map((value) => this.#sliceOf(value, tests));
    // In a Bundle the lost target is a fault: of `bundled` if the element has that rule, or else of the slicing.
    if (this.#lostTarget && (element.rules.bundled || !this.run.references.bundleOf(this.resource))) {
      return this.#unsliced(step, values, parent, 'Its slice depends on a resource that is not in this file.');
    }
    const counted = checkSlices(this, { element, tests, values, sliceOf, parent });
    for (let index = 0; index < slices.length; index++) {
      const slice = slices[index] as Step;
      const own = valuesInSlice(values, sliceOf, index);
      if (slice.slices.length > 0 && counted) {
        this.#element(slice, own, holder, parent);
        continue;
      }
      this.#note(slice, own, holder);
      for (const value of own) this.#value(slice, value);
    }
    for (const value of valuesInSlice(values, sliceOf, -1)) this.#value(step, value);
  }

  #unsliced(step: Step, values: Occurrence[], parent: Occurrence, reason: string): void {
    const { element } = step;
    checkCount(this, element, values, parent);
    for (const value of values) {
      this.#value(step, value);
      this.faults.notChecked(
        element.rules.closed?.id ?? `${this.faults.profile.name}/${element.id}/slices`,
        placeOf(value),
        reason,
      );
    }
  }
}

function ownValue(primitive: Occurrence): Occurrence[] {
  return primitive.value === undefined ? [] : [primitive];
}
