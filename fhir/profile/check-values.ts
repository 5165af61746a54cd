import type { Rule } from '../finding.js';
import { Decimal } from '../value.js';
import { capitalise, quote } from '../wording.js';
import type { Checker } from './checker.js';
import type { ProfileElement } from './compiled.js';
import { findMismatch, type Mismatch, mismatchPath } from './match.js';
import { type Occurrence, placeOf } from './occurrences.js';
import { subjectOf } from './rule-text.js';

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
    'value',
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
  if (rules.fixed && occurrence.extras?.extension !== undefined) {
    const message = `${capitalise(subjectOf(element))} has an extension, which a fixed value may not have.`;
    checker.faults.add(rules.fixed, 'value', placeOf(occurrence), message, 'Remove the extension.');
  }
  if (!rules['max-length'] || (typeof value === 'object' && !(value instanceof Decimal))) return;
  const { length } = String(value ?? '');
  if (length <= maxLength) return;
  const message = `${capitalise(subjectOf(element))} has ${length} characters, but may have ${maxLength}.`;
  checker.faults.add(rules['max-length'], 'value', placeOf(occurrence), message);
}
