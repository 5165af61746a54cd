import { checkBinding } from '../terminology/membership.js';
import type { Terminology } from '../terminology/terminology.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../value.js';
import { checkCount, checkSlices } from './check-counts.js';
import { checkInvariants } from './check-invariants.js';
import { checkType } from './check-types.js';
import { checkFixedValues } from './check-values.js';
import type { Checker, Run } from './checker.js';
import { compileProfile, primitiveValue } from './compile.js';
import type { ProfileElement } from './compiled.js';
import { type Occurrence, occurrencesOf, placeOf } from './occurrences.js';
import type { Outcome } from './outcome.js';
import { type SliceContext, sliceTestsOf } from './slicer.js';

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
    this.#value(compileProfile(this.faults.profile).root, this.faults.value);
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

  #value(element: ProfileElement, occurrence: Occurrence): void {
    if (element.types && !checkType(this, element, occurrence)) return;
    const { value } = occurrence;
    const { rules } = element;
    if (rules.fixed || rules.pattern || rules['max-length']) checkFixedValues(this, element, occurrence);
    if (rules.binding && element.binding) {
      checkBinding(this, rules.binding, element.binding.valueSet, value, placeOf(occurrence));
    }
    const outer = this.resource;
    if (occurrence.type === 'Resource' && isResource(value)) this.resource = value;
    if (element.children.length > 0) this.#children(element, occurrence);
    if (element.invariants.length > 0) checkInvariants(this, element, occurrence);
    this.resource = outer;
  }

  #children({ children }: ProfileElement, parent: Occurrence): void {
    const holder = isObject(parent.value) ? parent.value : (parent.extras ?? noExtras);
    for (const child of children) {
      const values = child.base === primitiveValue ? ownValue(parent) : occurrencesOf(holder, child.properties);
      this.#element(child, values, holder, parent);
    }
  }

  #element(element: ProfileElement, values: Occurrence[], holder: FhirObject, parent: Occurrence): void {
    if (this.run.observing)
      this.faults.observations.push([element, values, holder, this.faults.profile, this.resource]);
    if (element.slices.length > 0) return this.#sliced(element, values, holder, parent);
    if (values.length < element.min || values.length > element.max) checkCount(this, element, values, parent);
    for (const value of values) this.#value(element, value);
  }

  #sliced(element: ProfileElement, values: Occurrence[], holder: FhirObject, parent: Occurrence): void {
    const tests = sliceTestsOf(element, this.run.definitions);
    if (!tests) return this.#unsliced(element, values, parent, 'Its slices cannot be told apart offline.');
    this.#lostTarget = false;
    const sliceOf = values.map((value) => tests.findIndex(({ matches }) => matches(value, this)));
    // In a Bundle the lost target is a fault: of `bundled` if the element has that rule, or else of the slicing.
    if (this.#lostTarget && (element.rules.bundled || !this.run.references.bundleOf(this.resource))) {
      return this.#unsliced(element, values, parent, 'Its slice depends on a resource that is not in this file.');
    }
    const counted = checkSlices(this, { element, tests, values, sliceOf, parent });
    tests.forEach(({ slice }, index) => {
      const own = values.filter((_, position) => sliceOf[position] === index);
      if (slice.slices.length > 0 && counted) return this.#element(slice, own, holder, parent);
      if (this.run.observing) this.faults.observations.push([slice, own, holder, this.faults.profile, this.resource]);
      for (const value of own) this.#value(slice, value);
    });
    values.forEach((value, position) => sliceOf[position] === -1 && this.#value(element, value));
  }

  #unsliced(element: ProfileElement, values: Occurrence[], parent: Occurrence, reason: string): void {
    checkCount(this, element, values, parent);
    for (const value of values) {
      this.#value(element, value);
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
