import { isPrimitiveType } from '../base/model.js';
import { withoutVersion } from '../canonical.js';
import type { Place } from '../finding.js';
import { isMember } from '../terminology/terminology.js';
import { type FhirValue, isObject, type Resource } from '../value.js';
import type { ProfileElement } from './compiled.js';
import type { InvariantContext } from './definition.js';
import { isOfType, plainTypeOf, profileIn } from './look-up.js';
import { actualType, type Occurrence, placeOf } from './occurrences.js';
import type { Checker, ProfileOutcome } from './outcome.js';

/** Answers an invariant's questions, and remembers what its answer rests on. */
class Context implements InvariantContext {
  readonly resource: Resource;
  readonly rootResource: Resource;
  readonly holder: InvariantContext['holder'];
  readonly type: string;
  readonly bundle: Resource | undefined;
  followed: Place[] = [];
  /** The outcomes behind `conformsTo` answers of no, and of yes. */
  refused: ProfileOutcome[] = [];
  accepted: ProfileOutcome[] = [];
  undecided: string | undefined;
  readonly #checker: Checker;

  constructor(checker: Checker, occurrence: Occurrence) {
    const { resource, run } = checker;
    const { holder, name, index } = occurrence;
    this.#checker = checker;
    this.resource = resource;
    this.rootResource = run.references.containerOf(resource) ?? resource;
    this.holder = holder && { node: holder, name, index };
    this.type = actualType(occurrence);
    this.bundle = run.references.nearestBundle(resource);
  }

  resolve(reference: FhirValue | undefined, from: Resource = this.resource): Resource | undefined {
    const target = this.#checker.run.references.resolveLoosely(reference, from);
    if (isObject(reference)) this.followed.push({ node: reference });
    const url = isObject(reference) ? reference.reference : reference;
    if (!target && typeof url === 'string') this.followed.push(...this.#checker.run.references.suspectsFor(url, from));
    if (!target && !this.bundle && typeof url === 'string' && !url.startsWith('#')) {
      this.undecided = 'It follows a reference out of a lone resource.';
    }
    return target;
  }

  conformsTo(resource: Resource, profileUrl: string): boolean {
    const { run } = this.#checker;
    const url = withoutVersion(profileUrl);
    const profile = profileIn(run.definitions, url);
    const plainType = profile ? undefined : plainTypeOf(url);
    if (plainType !== undefined) return isOfType(resource.resourceType, plainType);
    if (!profile) this.undecided = `The profile ${profileUrl} is not at hand.`;
    if (profile?.type !== resource.resourceType) return false;
    const outcome = run.resourceOutcome(resource, profile);
    const passes = run.passes(outcome);
    (passes ? this.accepted : this.refused).push(outcome);
    return passes;
  }

  memberOf(value: FhirValue, valueSetUrl: string): boolean | undefined {
    const member = isMember(this.#checker.terminology, value, valueSetUrl);
    if (member === undefined) this.undecided = `The value set ${valueSetUrl} cannot be listed offline.`;
    return member;
  }
}

export function checkInvariants(checker: Checker, { invariants }: ProfileElement, occurrence: Occurrence): void {
  const { faults } = checker;
  for (const { invariant, rule } of invariants) {
    const context = new Context(checker, occurrence);
    const result = invariant.check(occurrence.value, context);
    const undecided = typeof result === 'object' && 'notChecked' in result ? result.notChecked : context.undecided;
    if (undecided !== undefined) {
      faults.notChecked(rule.id, placeOf(occurrence), undecided);
    } else if (result === true) {
      for (const outcome of context.accepted) faults.needs.push(outcome);
    } else if (context.refused.length > 0 && rule.severity === 'error') {
      for (const outcome of context.refused) faults.needs.push(outcome);
    } else {
      const scope = placeOf(occurrence);
      const violation = typeof result === 'object' && 'message' in result ? result : undefined;
      const {
        message = `This does not hold: ${invariant.summary}`,
        at: place = scope,
        fix,
        restsOn = [],
        isOnTheWay,
      } = violation ?? {};
      const rank = isPrimitiveType(occurrence.type) && place === scope ? 'value' : 'invariant';
      faults.report({
        rule,
        rank,
        place,
        message,
        fix,
        scope,
        followed: [...context.followed, ...restsOn],
        yieldsTo: isOnTheWay ? place : undefined,
      });
    }
  }
}
