import { storedInvariant } from '../../fhir/checks/expressions.js';
import { writeResource } from '../../fhir/document.js';
import type { Finding } from '../../fhir/finding.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { actualType, childOccurrences, rootOccurrence } from '../../fhir/profile/occurrences.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import { entryResources } from '../../fhir/select.js';
import { type FhirObject, isResource, type Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { addTo } from '../../profiles/messaging/reading/values.js';
import { validateContent } from '../../profiles/validate.js';
import { retell } from '../breakers/written.js';
import type { Instance } from '../instances/lone.js';
import { cluesOf } from './clues.js';
import { applyEdits, type Edit, type Ground, removal } from './edits.js';
import { fails, search, type Subject } from './search.js';

/** A private copy of an instance, with what the validator says of it. */
interface State extends Ground {
  errors: Finding[];
  /** By rule. */
  subjects: Map<string, Subject[]>;
  /** The instance still has something that is held to the profile that it was made for. */
  isOfProfile: boolean;
}

function stateOf(instance: Instance, release: Release, made: ProfileDefinition): State {
  const elements = new Map<FhirObject, ProfileElement[]>();
  const subjects = new Map<string, Subject[]>();
  let isOfProfile = false;
  const { findings, resource: root } = validateContent(writeResource(instance.resource, 'json'), {
    release,
    profile: instance.profile,
    observe(element, values, holder, profile, resource) {
      isOfProfile ||= profile === made;
      addTo(elements, holder, element);
      // The engine shows a profile's root only as the holder of its children.
      const { root: top } = compileProfile(profile);
      const shown = [{ element, values }];
      if (element === top.children[0]) shown.push({ element: top, values: [rootOccurrence(holder, top.name)] });
      for (const own of shown) {
        for (const { rule, invariant } of own.element.invariants) {
          const { expression } = invariant;
          for (const occurrence of own.values)
            if (expression) addTo(subjects, rule.id, { expression, label: own.element.id, occurrence, resource });
        }
      }
    },
  });
  const errors = findings.filter(({ severity }) => severity === 'error');
  const elementsIn = (holder: FhirObject): ProfileElement[] => elements.get(holder) ?? [];
  return { release, root: root as Resource, elementsIn, errors, subjects, isOfProfile };
}

/** The values on the way to a finding's place, the root first, each with the resource that it is or stands in. */
function wayTo(root: Resource, path: string): Pick<Subject, 'occurrence' | 'resource'>[] {
  let last = { occurrence: rootOccurrence(root, root.resourceType), resource: root };
  const way = [last];
  for (const [, name = '', index = '0'] of path.matchAll(/\.(\w+)(?:\[(\d+)\])?/g)) {
    const occurrence = childOccurrences(last.occurrence, name).filter((own) => own.name === name)[Number(index)];
    if (!occurrence) break;
    way.push((last = { occurrence, resource: isResource(occurrence.value) ? occurrence.value : last.resource }));
  }
  return way;
}

/** Leaves out the element at a path, or else one of those around it. An entry stays, since others may refer to it. */
function prunings(root: Resource, path: string): Edit[][] {
  return wayTo(root, path)
    .toReversed()
    .flatMap(({ occurrence: { holder, name, index, type } }) =>
      holder && type !== 'Resource' && type !== 'Bundle.entry'
        ? [[{ changes: removal(holder, name, index), what: `${path} is missing`, at: { node: holder } }]]
        : [],
    );
}

/** What fails an invariant, of a profile or of R4 itself. */
function subjectOf({ rule, path, message }: Finding, state: State): Subject | undefined {
  if (rule !== 'fhir/invariant') return state.subjects.get(rule)?.find((own) => fails(own, state));
  const { occurrence, resource } = nth(wayTo(state.root, path), -1);
  const type = actualType(occurrence);
  const { expression } = storedInvariant(type, /\w+-\w+/.exec(message)?.[0] ?? '') ?? {};
  return expression === undefined ? undefined : { expression, label: type, occurrence, resource };
}

function* remedies(error: Finding, state: State): Generator<Edit[]> {
  const subject = subjectOf(error, state);
  if (subject) yield* search(subject, true, state);
  yield* prunings(state.root, error.path);
}

const mostRepairs = 25;
/** An error that cannot be mended may go with the mending of the next. */
const mostErrorsTried = 3;

/** The words of each invariant that fails. R4's own have no expression here, but their findings name the elements. */
function wordsOf({ errors, subjects }: State): string[] {
  return errors.flatMap(({ rule, layer, message }) => {
    const isOfR4 = layer === 'fhir' && (rule === 'fhir/invariant' || !rule.includes('/'));
    const text = subjects.get(rule)?.[0]?.expression ?? (isOfR4 ? message : undefined);
    return text === undefined ? [] : [...cluesOf(text).names];
  });
}

/**
 * An instance whose errors are mended step by step. It may still have some.
 * `fill` makes it, with the elements of the given names wherever a resource can have them.
 */
export function repaired(
  fill: (insisted: ReadonlySet<string>) => Instance,
  release: Release,
  profile: ProfileDefinition,
): Instance {
  let insisted = new Set<string>();
  let instance = fill(insisted);
  let state = stateOf(instance, release, profile);
  const isBetter = (next: State): boolean =>
    next.errors.length < state.errors.length && next.isOfProfile === state.isOfProfile;

  function edited(): State | undefined {
    const rules = new Set(state.errors.map(({ rule }) => rule));
    let withNewFault: State | undefined;
    for (const error of state.errors.slice(0, mostErrorsTried)) {
      for (const series of remedies(error, state)) {
        const undo = applyEdits(series);
        const next = stateOf({ ...instance, resource: state.root }, release, profile);
        undo();
        if (!isBetter(next)) continue;
        if (next.errors.every(({ rule }) => rules.has(rule))) return next;
        withNewFault ??= next;
      }
    }
    return withNewFault;
  }

  if (state.errors.length === 0) return instance;
  for (let count = 0; count < mostRepairs && state.errors.length > 0; count++) {
    // The filler comes first, since it knows the pins, and can add a resource that meets its own profile.
    const names = new Set([...insisted, ...wordsOf(state)]);
    const fuller = names.size > insisted.size ? fill(names) : undefined;
    const refilled = fuller && stateOf(fuller, release, profile);
    const next = refilled && isBetter(refilled) ? refilled : (edited() ?? refilled);
    if (!next) break;
    if (fuller && next === refilled) [instance, insisted] = [fuller, names];
    state = next;
  }
  retell([state.root, ...entryResources(state.root)]);
  return { ...instance, resource: state.root };
}
