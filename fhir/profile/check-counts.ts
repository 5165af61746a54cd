import type { Place } from '../finding.js';
import { isObject } from '../value.js';
import { capitalise, listOf, times } from '../wording.js';
import type { ProfileElement } from './compiled.js';
import { type Occurrence, placeOf } from './occurrences.js';
import type { Checker } from './outcome.js';
import { subjectOf } from './rule-text.js';
import type { SliceTest } from './slicer.js';

function missingPlace({ name }: ProfileElement, parent: Occurrence): Place {
  if (isObject(parent.value)) return { node: parent.value, child: name };
  const { node, child } = placeOf(parent);
  return { node, child: name === 'value' ? child : `${child}.${name}` };
}

function reportTooFew(
  { faults }: Checker,
  element: ProfileElement,
  count: number,
  parent: Occurrence,
  sign?: string,
  followed?: Place[],
): void {
  const { min, rules } = element;
  if (!rules.min) return;
  const amount = count === 0 ? 'is missing' : `occurs ${times(count)}, but must occur ${times(min)}`;
  const detail = sign === undefined || count > 0 ? '' : `: no ${element.name} has ${sign}`;
  const message = `${capitalise(subjectOf(element))} ${amount}${detail}.`;
  faults.report({ rule: rules.min, rank: 'structure', place: missingPlace(element, parent), message, followed });
}

function reportTooMany({ faults }: Checker, element: ProfileElement, values: Occurrence[]): void {
  const { max, rules } = element;
  const surplus = values[max];
  if (!rules.max || !surplus) return;
  const amount =
    max === 0 ? 'is there, but is not allowed' : `occurs ${times(values.length)}, but may occur only ${times(max)}`;
  faults.add(rules.max, 'excess', placeOf(surplus), `${capitalise(subjectOf(element))} ${amount}.`);
}

/** A count that base R4 itself demands has no rule here, since the base checks report it. */
export function checkCount(checker: Checker, element: ProfileElement, values: Occurrence[], parent: Occurrence): void {
  if (values.length < element.min) {
    // An extension that has parts in place of its value has one fault.
    const parts =
      parent.type === 'Extension' && element.name === 'value[x]' && isObject(parent.value) ? parent.value : undefined;
    reportTooFew(checker, element, values.length, parent, undefined, parts && [{ node: parts, child: 'extension' }]);
  }
  if (values.length > element.max) reportTooMany(checker, element, values);
}

interface Sorting {
  element: ProfileElement;
  tests: SliceTest[];
  values: Occurrence[];
  /** For each value, the index of its slice, or -1. */
  sliceOf: number[];
  parent: Occurrence;
}

export function valuesInSlice(values: Occurrence[], sliceOf: number[], slice: number): Occurrence[] {
  const first = sliceOf.indexOf(slice);
  if (first === -1) return [];
  return sliceOf.includes(slice, first + 1)
    ? values.filter((_, position) => sliceOf[position] === slice)
    : values.slice(first, first + 1);
}

/** A fault in one of these, such as the use "Official", may be all that keeps a value out of its slice. */
function marksOfStrays({ element, values, sliceOf }: Sorting): Place[] {
  const paths = (element.slicing?.discriminators ?? [])
    .map(({ path }) => path.replace('$this.', ''))
    .flatMap((path) => [path, `${path}[x]`]);
  // A second value in a slice for one may have been meant for another.
  const isStray = (slice: number, position: number): boolean =>
    slice === -1 || (element.slices[slice]?.max === 1 && sliceOf.indexOf(slice) < position);
  return values.flatMap(({ value: node }, position) =>
    isStray(sliceOf[position] ?? -1, position) && isObject(node) ? paths.map((child) => ({ node, child })) : [],
  );
}

/** Gives whether a value that no slice takes was reported. */
function checkStrays({ faults }: Checker, { element, tests, values, sliceOf }: Sorting): boolean {
  const { rules, slicing } = element;
  if (!rules.closed || !sliceOf.includes(-1)) return false;
  const end = slicing?.rules === 'closed' ? values.length : sliceOf.findLastIndex((slice) => slice !== -1);
  const strays = values.filter((_, position) => position < end && sliceOf[position] === -1);
  for (const stray of strays) {
    const signs = listOf(
      tests.filter(({ slice }) => slice.max > 0).map(({ sign }) => sign),
      'or',
    );
    const place = placeOf(stray);
    const message = `This ${element.name} is of no listed kind: it must have ${signs}.`;
    const rank = element.name.endsWith('[x]') ? 'excess' : 'structure';
    faults.report({ rule: rules.closed, rank, place, message, followed: [place] });
  }
  return strays.length > 0;
}

function checkOrder({ faults }: Checker, { element, values, sliceOf }: Sorting): void {
  if (!element.rules.ordered) return;
  let latest = 0;
  for (const [position, slice] of sliceOf.entries()) {
    const [own, value] = [element.slices[slice], values[position]];
    if (own && value && slice < latest) {
      const message = `${capitalise(subjectOf(own))} must come earlier in the list.`;
      return faults.add(element.rules.ordered, 'structure', placeOf(value), message);
    }
    latest = Math.max(latest, slice);
  }
}

/**
 * Checks the counts of a sliced element and its slices, and reports the one that says it best.
 * Gives whether the slices' own counts were looked at.
 */
export function checkSlices(checker: Checker, sorting: Sorting): boolean {
  const { element, tests, values, sliceOf, parent } = sorting;
  if (values.length === 0 && element.min > 0) {
    reportTooFew(checker, element, 0, parent);
    return false;
  }
  const hasStrays = checkStrays(checker, sorting);
  checkOrder(checker, sorting);
  const overflows = values.length > element.max;
  if (overflows) reportTooMany(checker, element, values);
  let sliceLacks = false;
  tests.forEach(({ slice, sign }, index) => {
    let count = 0;
    for (const own of sliceOf) if (own === index) count++;
    if (count < slice.min) {
      sliceLacks = true;
      if (!hasStrays) reportTooFew(checker, slice, count, parent, sign, marksOfStrays(sorting));
    } else if (count > slice.max && (!overflows || slice.max === 0)) {
      reportTooMany(checker, slice, valuesInSlice(values, sliceOf, index));
    }
  });
  if (values.length < element.min && !sliceLacks) reportTooFew(checker, element, values.length, parent);
  return true;
}
