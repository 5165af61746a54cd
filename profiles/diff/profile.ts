import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { elementChanges, type RuleChange, type SameInvariant, unconstrained } from './element.js';

function asChoice(choice: ProfileElement, slice: ProfileElement): ProfileElement {
  const { closed: _, ...rules } = { ...slice.rules, ...choice.rules };
  return {
    ...slice,
    sliceName: undefined,
    min: Math.max(choice.min, slice.min),
    mustSupport: choice.mustSupport || slice.mustSupport,
    inNarrative: choice.inNarrative || slice.inNarrative,
    rules,
  };
}

/** A choice with one type left is the same element as its slice for that type, and guides write it either way. */
export function elementsById(profile: ProfileDefinition): Map<string, ProfileElement> {
  const elements = new Map<string, ProfileElement>();
  function add(element: ProfileElement, id: string): void {
    const typeSlice = element.name.endsWith('[x]') && element.types?.length === 1 ? element.slices[0] : undefined;
    const own = typeSlice ? asChoice(element, typeSlice) : element;
    elements.set(id, { ...own, id });
    for (const child of own.children) add(child, `${id}.${child.name}`);
    for (const slice of own.slices) add(slice, `${id}${slice.id.slice(element.id.length)}`);
  }
  add(compileProfile(profile).root, profile.type);
  return elements;
}

/** A slice repeats the constraints of the element that it slices, and one mention of each change is enough. */
function withoutRepeats(changes: RuleChange[]): RuleChange[] {
  const seen = new Set<string>();
  return changes.filter(({ element, effect, text, rule = text }) => {
    const cuts = [...element.matchAll(/:[^.]+/g)];
    const sliced = cuts.map(({ 0: cut, index }) => element.slice(0, index) + element.slice(index + cut.length));
    seen.add(`${element} ${effect} ${rule}`);
    return !sliced.some((id) => seen.has(`${id} ${effect} ${rule}`));
  });
}

export function profileChanges(
  before: ProfileDefinition,
  after: ProfileDefinition,
  isSame: SameInvariant,
): RuleChange[] {
  const [earlier, later] = [elementsById(before), elementsById(after)];
  const changes = [...new Map([...later, ...earlier])].flatMap(([id, element]) =>
    elementChanges(earlier.get(id) ?? unconstrained(element), later.get(id) ?? unconstrained(element), isSame),
  );
  return withoutRepeats(changes);
}
