import { shortName } from '../canonical.js';
import type { FaultList } from '../faults.js';
import type { Place, Rule } from '../finding.js';
import { objects } from '../select.js';
import { type FhirObject, type FhirValue, isObject } from '../value.js';
import { listOf, quote } from '../wording.js';
import type { Terminology } from './terminology.js';

const mostCodesListed = 25;

function codingsOf(value: FhirObject): FhirObject[] {
  return value.coding === undefined ? [value] : objects(value, 'coding');
}

/** For a code, Coding, Quantity or CodeableConcept; `undefined` when it cannot be told offline. */
export function isMember(
  terminology: Terminology,
  value: FhirValue | undefined,
  valueSet: string,
): boolean | undefined {
  if (typeof value === 'string') return terminology.contains(valueSet, undefined, value);
  if (!isObject(value)) return false;
  let member: boolean | undefined = false;
  for (const { system, code } of codingsOf(value)) {
    if (typeof code !== 'string') continue;
    const answer = terminology.contains(valueSet, typeof system === 'string' ? system : '', code);
    if (answer) return true;
    if (answer === undefined) member = undefined;
  }
  return member;
}

function hasCode(value: FhirValue | undefined): boolean {
  return typeof value === 'string' || (isObject(value) && codingsOf(value).some(({ code }) => code !== undefined));
}

/** Says why a value is not in a value set, and which codes are. */
function explainNonMember(terminology: Terminology, value: FhirValue | undefined, valueSet: string): string {
  const concepts = terminology.expand(valueSet) ?? [];
  const codes = [...new Set(concepts.map(({ code }) => code))];
  const choices = codes.length > 0 && codes.length <= mostCodesListed ? ` It has ${listOf(codes, 'and')}.` : '';
  const name = shortName(valueSet);
  const coding = isObject(value) ? codingsOf(value).find(({ code }) => code !== undefined) : { code: value };
  if (coding?.code === undefined) return `There is no code, but one from the value set ${name} is needed.${choices}`;
  const right = isObject(value) ? concepts.find(({ code }) => code === coding.code) : undefined;
  if (!right) return `The code ${quote(coding.code)} is not in the value set ${name}.${choices}`;
  const given = coding.system === undefined ? 'has no system' : `has the system ${quote(coding.system)}`;
  return `The code ${quote(coding.code)} ${given}, but belongs to ${right.system}.`;
}

/** The rule's severity tells a required binding from an extensible one, which a value without a code does not break. */
export function checkBinding(
  { faults, terminology }: { faults: FaultList; terminology: Terminology },
  rule: Rule,
  valueSet: string,
  value: FhirValue | undefined,
  place: Place,
): void {
  if (rule.severity !== 'error' && !hasCode(value)) return;
  const member = isMember(terminology, value, valueSet);
  if (member === false) {
    // A Coding has one system and one code, so a fault in either is the cause.
    const followed = isObject(value) && value.coding === undefined ? [place] : undefined;
    faults.report({ rule, rank: 'value', place, message: explainNonMember(terminology, value, valueSet), followed });
  }
  if (member === undefined) faults.notChecked(rule.id, place, undecidedReason(valueSet));
}

function undecidedReason(valueSet: string): string {
  return `The value set ${shortName(valueSet)} cannot be listed offline.`;
}
