import { baseProfilePrefix, withoutVersion } from '../canonical.js';
import type { Rule } from '../finding.js';
import type { ProfileElement, ProfileRow } from './compiled.js';
import type { Binding, Invariant, RuleKind, TypeConstraint } from './definition.js';
import { findMismatch } from './match.js';
import { structuralRule } from './rule-text.js';

/** Applies what each profile says of an element, in order. A fact's rule goes to the first profile that states it. */
export function foldRows(element: ProfileElement, rows: ProfileRow[]): void {
  const stated = new Map<RuleKind, ProfileRow>();
  for (const row of rows) {
    const state = (kind: RuleKind, applies = true): void =>
      void (applies ? stated.set(kind, row) : stated.delete(kind));
    foldCounts(element, row, state);
    foldValues(element, row, state);
    if (row.element.types) foldTypes(element, row.element.types, state);
    if (row.element.binding) foldBinding(element, row.element.binding, state);
    foldInvariants(element, row);
    element.mustSupport ||= row.element.mustSupport ?? false;
    element.inNarrative ||= row.element.inNarrative ?? false;
    element.label = row.element.label ?? element.label;
  }
  for (const [kind, row] of stated) {
    const fix = rows.findLast(({ element: { fixes } }) => fixes?.[kind])?.element.fixes?.[kind];
    element.rules[kind] = row.profile.reportedAs ?? structuralRule(kind, element, row, fix);
  }
}

type State = (kind: RuleKind, applies?: boolean) => void;

function foldCounts(element: ProfileElement, { element: { min, max, slicing } }: ProfileRow, state: State): void {
  if (min !== undefined && min > element.min && element.base) {
    element.min = min;
    state('min');
  }
  if (max !== undefined && max < element.max && element.base) {
    element.max = max;
    state('max');
  }
  if (!slicing) return;
  if (slicing.rules !== element.slicing?.rules) state('closed', slicing.rules !== 'open');
  if (slicing.ordered && !element.slicing?.ordered) state('ordered');
  element.slicing = { ...slicing, ordered: slicing.ordered ?? element.slicing?.ordered };
}

function foldValues(element: ProfileElement, row: ProfileRow, state: State): void {
  for (const kind of ['fixed', 'pattern'] as const) {
    const value = row.element[kind];
    if (value === undefined || !findMismatch(element[kind], value, true)) continue;
    element[kind] = value;
    state(kind);
  }
  const { maxLength } = row.element;
  if (maxLength !== undefined && maxLength < (element.maxLength ?? Infinity)) {
    element.maxLength = maxLength;
    state('max-length');
  }
}

function sameItems(first: readonly string[] = [], second: readonly string[] = []): boolean {
  return first.length === second.length && first.every((item) => second.includes(item));
}

function foldTypes(element: ProfileElement, stated: TypeConstraint[], state: State): void {
  const { base, types: before } = element;
  if (!base) return;
  const types = stated.map(({ code, profiles, targets, bundled, contained }) => ({
    code,
    profiles: profiles?.map(withoutVersion),
    targets: targets?.map(withoutVersion),
    bundled,
    contained,
  }));
  element.types = types;

  const codes = types.map(({ code }) => code);
  const isChoice = base.types.length > 1 || base.types[0] === 'Resource';
  // A slice of a choice holds only the values of its type, so it cannot have one of the wrong type.
  const isTypeSlice = element.sliceName !== undefined && base.types.length > 1;
  if (isChoice && !isTypeSlice && !sameItems(codes, before?.map(({ code }) => code) ?? base.types)) state('type');

  const reference = types.find(({ code }) => code === 'Reference');
  const earlier = before?.find(({ code }) => code === 'Reference');
  const baseTargets = (base.targets ?? ['Resource']).map((type) => baseProfilePrefix + type);
  if (!reference?.targets) state('target', false);
  else if (!sameItems(reference.targets, earlier?.targets ?? baseTargets)) state('target');
  if (!reference?.bundled) state('bundled', false);
  else if (!earlier?.bundled) state('bundled');
  if (!reference?.contained) state('contained', false);
  else if (!earlier?.contained) state('contained');
}

function foldBinding(element: ProfileElement, { strength, valueSet: canonical }: Binding, state: State): void {
  const valueSet = withoutVersion(canonical);
  if (valueSet === element.binding?.valueSet && strength === element.binding.strength) return;
  element.binding = { strength, valueSet };
  state('binding', (strength === 'required' || strength === 'extensible') && valueSet !== element.base?.valueSet);
}

function foldInvariants(element: ProfileElement, { profile, element: row }: ProfileRow): void {
  const add = (invariant: Invariant, id: string): void => {
    const { key, severity, summary, fix } = invariant;
    const rule: Rule = profile.reportedAs ?? { id, layer: 'profile', severity, summary, fix, source: profile.page };
    element.invariants = [...element.invariants.filter((other) => other.invariant.key !== key), { invariant, rule }];
  };
  for (const invariant of row.invariants ?? []) add(invariant, invariant.key);
  for (const limit of row.limits ?? []) add(limit, `${profile.name}/${row.id}/${limit.key}`);
}
