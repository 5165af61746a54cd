import { isResourceType, quantityTypes } from '../base/model.js';
import { shortName, withoutVersion } from '../canonical.js';
import { danglingFault, doubtfulTarget, fullUrlPlace, impliedType, statedType } from '../checks/links.js';
import type { Rule } from '../finding.js';
import { baseRules } from '../rules.js';
import { strings } from '../select.js';
import { Decimal, type FhirObject, isObject, isResource, type Resource } from '../value.js';
import { capitalise, listOf, quote } from '../wording.js';
import type { ProfileElement } from './compiled.js';
import type { TypeConstraint } from './definition.js';
import { typeOfProfile } from './discriminators.js';
import { isOfType, plainTypeOf, profileIn } from './look-up.js';
import { findMismatch, type Mismatch, mismatchPath } from './match.js';
import { actualType, type Occurrence, placeOf, rootOccurrence } from './occurrences.js';
import type { Checker, ProfileOutcome } from './outcome.js';
import { subjectOf, targetNames } from './rule-text.js';

/** The profile that the value meets or, if there is none, the one that it was most likely meant to. */
function likeliest({ run }: Checker, outcomes: ProfileOutcome[]): ProfileOutcome | undefined {
  if (outcomes.length < 2) return outcomes[0];
  const declared = strings(outcomes[0]?.value.value, 'meta', 'profile').map(withoutVersion);
  const isDeclared = ({ profile }: ProfileOutcome): number => Number(declared.includes(profile.url));
  const ranked = outcomes.toSorted((first, second) => isDeclared(second) - isDeclared(first));
  const passing = ranked.find((outcome) => run.passes(outcome));
  return passing ?? ranked.sort((a, b) => isDeclared(b) - isDeclared(a) || a.errorCount - b.errorCount)[0];
}

/** Holds a value, or the target of `reference`, to one of some profiles. Gives `false` when none is for its type. */
export function holdToOneOf(
  checker: Checker,
  urls: string[],
  occurrence: Occurrence,
  resource: Resource,
  reference?: FhirObject,
): boolean {
  const { run, faults } = checker;
  const type = actualType(occurrence);
  const outcomes: ProfileOutcome[] = [];
  let unknown: string | undefined;
  for (const url of urls) {
    const profile = profileIn(run.definitions, url);
    // An Age or a Duration may be held to a profile of Quantity.
    if (profile?.type === type || (profile?.type === 'Quantity' && quantityTypes.includes(type))) {
      outcomes.push(run.outcomeOf(occurrence, profile, resource));
    }
    if (profile) continue;
    const plainType = plainTypeOf(url);
    if (isOfType(type, plainType)) return true;
    if (plainType === undefined) unknown = url;
  }
  if (unknown !== undefined && !outcomes.some((outcome) => run.passes(outcome))) {
    faults.notChecked('fhir/unknown-profile', placeOf(occurrence), `The profile ${unknown} is not at hand.`);
  } else {
    const chosen = likeliest(checker, outcomes);
    if (reference && chosen?.profile.reportedAs && outcomes.every(({ profile }) => profile.reportedAs)) {
      // HL7's validator lets a target fail one of R4's own profiles.
      const message = `The target does not follow R4's profile ${chosen.profile.id}.`;
      if (!run.passes(chosen)) faults.add(baseRules['fhir/doubtful-reference'], 'value', { node: reference }, message);
    } else if (chosen) {
      faults.needs.push(chosen);
    }
  }
  return unknown !== undefined || outcomes.length > 0;
}

function wrongTarget(element: ProfileElement, type: string): string {
  return `${capitalise(subjectOf(element))} refers to the type ${type}, but must refer to ${targetNames(element)}.`;
}

function checkReference(
  checker: Checker,
  element: ProfileElement,
  { targets }: TypeConstraint,
  node: FhirObject,
): void {
  const { run, faults, resource } = checker;
  const { bundled, contained } = element.rules;
  if (contained && typeof node.reference === 'string' && !node.reference.startsWith('#'))
    faults.add(contained, 'structure', { node }, `${capitalise(subjectOf(element))} refers out of the resource.`);
  const target = run.references.resolve(node, resource);
  if (target) {
    const fits = !targets || holdToOneOf(checker, targets, rootOccurrence(target, target.resourceType), target, node);
    if (!fits && isResourceType(target.resourceType) && element.rules.target) {
      const [message, followed] = [wrongTarget(element, target.resourceType), fullUrlPlace(target, run.references)];
      faults.report({ rule: element.rules.target, rank: 'value', place: { node }, message, followed });
    }
    if (bundled && run.references.containerOf(target)) {
      faults.add(bundled, 'structure', { node }, `${capitalise(subjectOf(element))} refers to a contained resource.`);
    }
    return;
  }
  if (typeof node.reference !== 'string' || node.reference.startsWith('#')) return;
  if (bundled && run.references.nearestBundle(resource)) {
    faults.report(danglingFault(bundled, node, resource, run.references));
    return;
  }
  if (bundled) faults.notChecked(bundled.id, { node }, 'The resource stands alone, outside any Bundle.');
  const stated = statedType(node);
  const type = stated ?? impliedType(node);
  const allows = (url: string): boolean => isOfType(type ?? '', typeOfProfile(url, run.definitions) ?? 'Resource');
  if (type === undefined || !targets || targets.some(allows) || !element.rules.target) return;
  if (stated === undefined) faults.report(doubtfulTarget(node, wrongTarget(element, type)));
  else faults.add(element.rules.target, 'value', { node }, wrongTarget(element, type));
}

/** Checks a value's type, its type's profiles and its reference. Gives `false` when the type is not allowed. */
export function checkType(checker: Checker, element: ProfileElement, occurrence: Occurrence): boolean {
  const { types = [], rules, base } = element;
  const { value } = occurrence;
  const type = actualType(occurrence);
  const isFixedByBase = base?.types.length === 1 && base.types[0] !== 'Resource';
  const constraint = isFixedByBase
    ? types[0]
    : types.find(({ code }) => code === type || code === 'Resource' || isOfType(type, code));
  if (!constraint) {
    const allowed = listOf(
      types.map(({ code }) => code),
      'or',
    );
    const message = `${capitalise(subjectOf(element))} has the type ${type}, but must have ${allowed}.`;
    if (rules.type) checker.faults.add(rules.type, 'excess', placeOf(occurrence), message);
    return false;
  }
  if (constraint.profiles) {
    const resource = occurrence.type === 'Resource' && isResource(value) ? value : checker.resource;
    const fits = holdToOneOf(checker, constraint.profiles, occurrence, resource);
    if (!fits && isResourceType(type)) {
      const names = listOf(constraint.profiles.map(shortName), 'or');
      const message = `${capitalise(subjectOf(element))} has the type ${type}, but must follow ${names}.`;
      checker.faults.add(rules.type ?? baseRules['fhir/profile-type'], 'excess', placeOf(occurrence), message);
      return false;
    }
  }
  if (type === 'Reference' && isObject(value)) checkReference(checker, element, constraint, value);
  return true;
}

function reportMismatch(
  { faults }: Checker,
  rule: Rule,
  element: ProfileElement,
  occurrence: Occurrence,
  mismatch: Mismatch,
): void {
  const { expected, actual } = mismatch;
  const below = mismatchPath(mismatch);
  const subject =
    below === '' ? capitalise(subjectOf(element)) : `In ${subjectOf(element)}, ${below.replace(/^\./, '')}`;
  const given = actual === undefined ? 'has no value' : `is ${quote(actual)}`;
  const { node, child } = placeOf(occurrence);
  const place = { node, child: below === '' ? child : `${child ?? ''}${below}`.replace(/^\./, '') };
  faults.add(
    rule,
    // That it is missing is said better by a rule that requires it.
    actual === undefined && below !== '' ? 'invariant' : 'value',
    place,
    `${subject} ${given}, but must be ${expected === undefined ? 'left out' : quote(expected)}.`,
  );
}

/** Fixed values, patterns and lengths. */
export function checkFixedValues(checker: Checker, element: ProfileElement, occurrence: Occurrence): void {
  const { value } = occurrence;
  const { rules, maxLength = Infinity } = element;
  for (const kind of ['fixed', 'pattern'] as const) {
    const rule = rules[kind];
    const mismatch = rule && findMismatch(value, element[kind], kind === 'fixed');
    if (rule && mismatch) reportMismatch(checker, rule, element, occurrence, mismatch);
  }
  if (rules.fixed && occurrence.extras?.extension !== undefined && !element.base?.attribute) {
    const message = `${capitalise(subjectOf(element))} has an extension, which a fixed value may not have.`;
    checker.faults.add(rules.fixed, 'value', placeOf(occurrence), message, 'Remove the extension.');
  }
  if (!rules['max-length'] || (typeof value === 'object' && !(value instanceof Decimal))) return;
  const { length } = String(value ?? '');
  if (length <= maxLength) return;
  const hyphen = length === maxLength + 1 && /^\w+-\w+$/.test(String(value)) ? ' It has a hyphen.' : '';
  const message = `${capitalise(subjectOf(element))} has ${length} characters, but may have ${maxLength}.${hyphen}`;
  checker.faults.add(rules['max-length'], 'value', placeOf(occurrence), message);
}
