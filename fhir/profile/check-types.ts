import { isResourceType } from '../base/model.js';
import { storedCanonical } from '../base/store.js';
import { baseProfilePrefix, shortName, withoutVersion } from '../canonical.js';
import { danglingFault, impliedType, statedType } from '../checks/links.js';
import { strings } from '../select.js';
import { type FhirObject, isObject, isResource, type Resource } from '../value.js';
import { capitalise, listOf } from '../wording.js';
import type { Checker } from './checker.js';
import type { ProfileElement } from './compiled.js';
import type { TypeConstraint } from './definition.js';
import { typeOfProfile } from './discriminators.js';
import { actualType, type Occurrence, placeOf, rootOccurrence } from './occurrences.js';
import type { Outcome } from './outcome.js';
import { subjectOf, targetNames } from './rule-text.js';

/** The profile that the value meets or, if there is none, the one that it was most likely meant to. */
function likeliest({ run }: Checker, outcomes: Outcome[]): Outcome {
  const declared = strings(outcomes[0]?.value.value, 'meta', 'profile').map(withoutVersion);
  const isDeclared = ({ profile }: Outcome): number => Number(declared.includes(profile.url));
  const ranked = outcomes.toSorted((first, second) => isDeclared(second) - isDeclared(first));
  const passing = ranked.find((outcome) => run.passes(outcome));
  return passing ?? (ranked.sort((a, b) => isDeclared(b) - isDeclared(a) || a.errorCount - b.errorCount)[0] as Outcome);
}

/** Holds a value to one of some profiles. Gives `false` when none of them is for its type. */
function holdToOneOf(checker: Checker, urls: string[], occurrence: Occurrence, resource: Resource): boolean {
  const { run, faults } = checker;
  const type = actualType(occurrence);
  const outcomes: Outcome[] = [];
  let unknown: string | undefined;
  for (const url of urls) {
    const profile = run.definitions.profile(url);
    if (profile?.type === type) outcomes.push(run.outcomeOf(occurrence, profile, resource));
    if (profile) continue;
    const name = url.startsWith(baseProfilePrefix) ? shortName(url) : '';
    if (name === type || name === 'Resource' || (name === 'SimpleQuantity' && type === 'Quantity')) return true;
    // The base checks cover R4's own extensions.
    if (storedCanonical(url)?.extension) return true;
    // R4's own types have names in upper case, and its profiles and extensions do not.
    if (!/^[A-Z]/.test(name)) unknown = url;
  }
  if (unknown !== undefined && !outcomes.some((outcome) => run.passes(outcome))) {
    faults.notChecked('fhir/unknown-profile', placeOf(occurrence), `The profile ${unknown} is not at hand.`);
  } else if (outcomes.length > 0) {
    faults.needs.push(outcomes.length === 1 ? (outcomes[0] as Outcome) : likeliest(checker, outcomes));
  }
  return unknown !== undefined || outcomes.length > 0;
}

function reportWrongTarget({ faults }: Checker, element: ProfileElement, node: FhirObject, type: string): void {
  const message = `${capitalise(subjectOf(element))} refers to the type ${type}, but must refer to ${targetNames(element)}.`;
  if (element.rules.target) faults.add(element.rules.target, 'value', { node }, message);
}

function checkReference(
  checker: Checker,
  element: ProfileElement,
  { targets }: TypeConstraint,
  node: FhirObject,
): void {
  const { run, faults, resource } = checker;
  const { bundled } = element.rules;
  const target = run.references.resolve(node, resource);
  if (target) {
    const fits = !targets || holdToOneOf(checker, targets, rootOccurrence(target, target.resourceType), target);
    if (!fits && isResourceType(target.resourceType)) reportWrongTarget(checker, element, node, target.resourceType);
    if (bundled && run.references.containerOf(target)) {
      faults.add(bundled, 'structure', { node }, `${capitalise(subjectOf(element))} refers to a contained resource.`);
    }
    return;
  }
  if (typeof node.reference !== 'string' || node.reference.startsWith('#')) return;
  if (bundled && run.references.bundleOf(resource)) {
    faults.report(danglingFault(bundled, node, resource, run.references));
    return;
  }
  if (bundled) faults.notChecked(bundled.id, { node }, 'The resource stands alone, outside any Bundle.');
  const type = impliedType(node) ?? statedType(node);
  const allowed = targets?.map((url) => typeOfProfile(url, run.definitions) ?? 'Resource') ?? ['Resource'];
  if (type !== undefined && !allowed.includes(type) && !allowed.includes('Resource'))
    reportWrongTarget(checker, element, node, type);
}

/** Checks a value's type, its type's profiles and its reference. Gives `false` when the type is not allowed. */
export function checkType(checker: Checker, element: ProfileElement, occurrence: Occurrence): boolean {
  const { types = [], rules, base } = element;
  const { value } = occurrence;
  const type = actualType(occurrence);
  const isFixedByBase = base?.types.length === 1 && base.types[0] !== 'Resource';
  const constraint = isFixedByBase ? types[0] : types.find(({ code }) => code === type || code === 'Resource');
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
    holdToOneOf(checker, constraint.profiles, occurrence, resource);
  }
  if (type === 'Reference' && isObject(value)) checkReference(checker, element, constraint, value);
  return true;
}
