import { checkBinding, isBindable, type Terminology } from '../terminology/terminology.js';
import { type FhirObject, type FhirValue, isObject, isResource, type Resource } from '../value.js';
import { checkCount, checkSlices, valuesInSlice } from './check-counts.js';
import { checkInvariants } from './check-invariants.js';
import { checkFixedValues, checkType, holdToOneOf } from './check-value.js';
import { primitiveValue } from './compile.js';
import { isOfType, plainTypeOf, profileIn } from './look-up.js';
import { type Occurrence, occurrencesOf, placeOf } from './occurrences.js';
import type { Checker, ProfileOutcome, Run } from './outcome.js';
import type { SliceContext } from './slicer.js';
import { extrasBit, presentChildren, type Visit } from './visit.js';

const noExtras: FhirObject = Object.freeze({});

/** Holds one value to one profile, element by element. */
export class ProfileCheck implements Checker, SliceContext {
  readonly run: Run;
  readonly faults: ProfileOutcome;
  readonly terminology: Terminology;
  resource: Resource;
  /** A discriminator followed a reference that leads nowhere. */
  #lostTarget = false;

  constructor(run: Run, outcome: ProfileOutcome) {
    this.run = run;
    this.faults = outcome;
    this.terminology = run.terminology;
    this.resource = outcome.resource;
  }

  start(): void {
    const { profile, value } = this.faults;
    this.#value(this.run.visits.rootOf(profile), value);
    if (profile.imposes) for (const url of profile.imposes) holdToOneOf(this, [url], value, this.resource);
  }

  resolve(reference: FhirValue | undefined): Resource | undefined {
    const target = this.run.references.resolve(reference, this.resource);
    this.#lostTarget ||= !target && isObject(reference) && reference.reference !== undefined;
    return target;
  }

  passes(occurrence: Occurrence, profileUrl: string): boolean {
    const profile = profileIn(this.run.definitions, profileUrl);
    const { value, type } = occurrence;
    const resource = isResource(value) ? value : undefined;
    const actual = resource?.resourceType ?? type;
    if (profile?.type !== actual) return isOfType(actual, plainTypeOf(profileUrl));
    return this.run.passes(this.run.outcomeOf(occurrence, profile, resource ?? this.resource));
  }

  #value(visit: Visit, occurrence: Occurrence): void {
    const { element, binding } = visit;
    if (element.types && !checkType(this, element, occurrence)) return;
    const { value } = occurrence;
    if (visit.hasFixedValues) checkFixedValues(this, element, occurrence);
    if (binding && element.binding && isBindable(occurrence.type)) {
      checkBinding(this, binding, element.binding.valueSet, value, placeOf(occurrence));
    }
    const outer = this.resource;
    if (occurrence.type === 'Resource' && isResource(value)) this.resource = value;
    if (visit.children.length > 0) this.#children(visit, occurrence);
    this.resource = outer;
    if (element.invariants.length > 0) checkInvariants(this, element, occurrence);
  }

  #children(visit: Visit, parent: Occurrence): void {
    const holder = isObject(parent.value) ? parent.value : (parent.extras ?? noExtras);
    const present = this.run.observing ? ~0 : presentChildren(visit, holder);
    for (const child of visit.children) {
      if (child.bit !== 0 && (present & child.bit) === 0) continue;
      const { base, properties } = child.element;
      const values =
        base === primitiveValue ? ownValue(parent) : occurrencesOf(holder, properties, (present & extrasBit) !== 0);
      this.#element(child, values, holder, parent);
    }
  }

  #note({ element, notable }: Visit, values: Occurrence[], holder: FhirObject): void {
    const isWatched = notable && values.length > 0;
    if (!isWatched && !this.run.observing) return;
    this.faults.observations.push({ element, values, holder, resource: this.resource, isWatched });
  }

  #element(visit: Visit, values: Occurrence[], holder: FhirObject, parent: Occurrence): void {
    const { element } = visit;
    this.#note(visit, values, holder);
    if (visit.slices.length > 0) return this.#sliced(visit, values, holder, parent);
    if (values.length < element.min || values.length > element.max) checkCount(this, element, values, parent);
    for (const value of values) this.#value(visit, value);
  }

  #sliced(visit: Visit, values: Occurrence[], holder: FhirObject, parent: Occurrence): void {
    const { element, slices } = visit;
    const tests = this.run.visits.sliceTestsOf(visit);
    if (!tests) return this.#unsliced(visit, values, parent, 'Its slices cannot be told apart offline.');
    this.#lostTarget = false;
    const sliceOf = values.map((value) => tests.findIndex((test) => test.matches(value, this)));
    // In a Bundle the lost target is a fault: of `bundled` if the element has that rule, or else of the slicing.
    if (this.#lostTarget && (element.rules.bundled || !this.run.references.bundleOf(this.resource))) {
      return this.#unsliced(visit, values, parent, 'Its slice depends on a resource that is not in this file.');
    }
    const counted = checkSlices(this, { element, tests, values, sliceOf, parent });
    let index = 0;
    for (const slice of slices) {
      const own = valuesInSlice(values, sliceOf, index++);
      if (slice.slices.length > 0 && counted) {
        this.#element(slice, own, holder, parent);
        continue;
      }
      this.#note(slice, own, holder);
      for (const value of own) this.#value(slice, value);
    }
    for (const value of valuesInSlice(values, sliceOf, -1)) this.#value(visit, value);
  }

  #unsliced(visit: Visit, values: Occurrence[], parent: Occurrence, reason: string): void {
    const { element } = visit;
    checkCount(this, element, values, parent);
    for (const value of values) {
      this.#value(visit, value);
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
