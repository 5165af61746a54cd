import type { Rule } from '../../fhir/finding.js';
import { compileProfile } from '../../fhir/profile/compile.js';
import type { ProfileElement } from '../../fhir/profile/compiled.js';
import type { ProfileDefinition, RuleKind } from '../../fhir/profile/definition.js';
import { listOf } from '../../fhir/wording.js';

/** `stricter` asks more of a system, `looser` asks less, and `changed` asks something else. */
type Effect = 'stricter' | 'looser' | 'changed';

export interface RuleChange {
  /** The element's id. */
  element: string;
  effect: Effect;
  text: string;
  /** The rule that now applies or, for one that is gone, that did. */
  rule?: string;
}

type Difference = Omit<RuleChange, 'element'>;

/** What each kind of rule is about, in a form that is equal when the demand is. */
const demands: Record<Exclude<RuleKind, 'min' | 'max'>, (element: ProfileElement) => unknown> = {
  type: ({ types = [] }) => types.map(({ code }) => code).sort(),
  fixed: (element) => element.fixed,
  pattern: (element) => element.pattern,
  'max-length': (element) => element.maxLength,
  binding: ({ binding }) => binding,
  target: ({ types = [] }) => types.flatMap(({ targets = [] }) => targets).sort(),
  bundled: () => true,
  contained: () => true,
  closed: ({ slicing }) => slicing?.rules,
  ordered: () => true,
};

function cardinalityChanges(before: ProfileElement, after: ProfileElement): Difference[] {
  if (before.min === after.min && before.max === after.max) return [];
  const [was, is] = [before, after].map(({ min, max }) => `${min}..${max === Infinity ? '*' : max}`);
  const tightened = after.min > before.min ? 'min' : after.max < before.max ? 'max' : undefined;
  const rule = tightened ? after.rules[tightened] : before.rules[after.min < before.min ? 'min' : 'max'];
  return [
    { effect: tightened ? 'stricter' : 'looser', text: `The cardinality goes from ${was} to ${is}.`, rule: rule?.id },
  ];
}

function ruleChanges(before: Rule | undefined, after: Rule | undefined, isSame: boolean): Difference[] {
  if (after && !before) return [{ effect: 'stricter', text: `New: ${after.summary}`, rule: after.id }];
  if (before && !after) return [{ effect: 'looser', text: `Gone: ${before.summary}`, rule: before.id }];
  if (!before || !after || isSame) return [];
  const earlier = before.summary === after.summary ? 'Its details have changed.' : `Before: ${before.summary}`;
  return [{ effect: 'changed', text: `Now: ${after.summary} ${earlier}`, rule: after.id }];
}

/** Whether two invariants with one key demand the same. */
export type SameInvariant = (before: Rule, after: Rule) => boolean;

function invariantChanges(before: ProfileElement, after: ProfileElement, isSame: SameInvariant): Difference[] {
  const find = ({ invariants }: ProfileElement, key: string): Rule | undefined =>
    invariants.find(({ rule }) => rule.id === key)?.rule;
  const keys = new Set([...after.invariants, ...before.invariants].map(({ rule }) => rule.id));
  return [...keys].flatMap((key) => {
    const [was, is] = [find(before, key), find(after, key)];
    return ruleChanges(was, is, was !== undefined && was.severity === is?.severity && isSame(was, is));
  });
}

function typeProfileChanges(before: ProfileElement, after: ProfileElement): Difference[] {
  const [was, is] = [before, after].map(({ types = [] }) =>
    listOf(
      types.flatMap(({ profiles = [] }) => profiles),
      'or',
    ),
  );
  if (was === is) return [];
  if (!is) return [{ effect: 'looser', text: `It need no longer follow ${was}.` }];
  return [
    was
      ? { effect: 'changed', text: `It follows ${is}, no longer ${was}.` }
      : { effect: 'stricter', text: `It must follow ${is}.` },
  ];
}

const obligations = {
  mustSupport: ['Systems must now support it.', 'Systems need no longer support it.'],
  inNarrative: ['The narrative must now show it.', 'The narrative need no longer show it.'],
} as const;

function obligationChanges(before: ProfileElement, after: ProfileElement): Difference[] {
  return (['mustSupport', 'inNarrative'] as const)
    .filter((name) => before[name] !== after[name])
    .map((name) => ({ effect: after[name] ? 'stricter' : 'looser', text: obligations[name][after[name] ? 0 : 1] }));
}

/** An element as it is in a profile that says nothing of it. */
function unconstrained({ id, name, sliceName, base, properties }: ProfileElement): ProfileElement {
  return {
    id,
    name,
    properties,
    min: sliceName === undefined ? (base?.min ?? 0) : 0,
    max: base?.repeats === false ? 1 : Infinity,
    mustSupport: false,
    inNarrative: false,
    invariants: [],
    rules: {},
    children: [],
    slices: [],
  };
}

function elementChanges(before: ProfileElement, after: ProfileElement, isSame: SameInvariant): RuleChange[] {
  const structural = Object.entries(demands).flatMap(([kind, demandOf]) => {
    const isEqual = JSON.stringify(demandOf(before)) === JSON.stringify(demandOf(after));
    return ruleChanges(before.rules[kind as RuleKind], after.rules[kind as RuleKind], isEqual);
  });
  return [
    ...cardinalityChanges(before, after),
    ...structural,
    ...typeProfileChanges(before, after),
    ...invariantChanges(before, after, isSame),
    ...obligationChanges(before, after),
  ].map((difference) => ({ element: after.id, ...difference }));
}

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
