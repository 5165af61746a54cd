import { baseRules } from '../rules.js';
import { has, objects } from '../select.js';
import type { FhirObject } from '../value.js';
import { listOf, quote } from '../wording.js';
import type { Surroundings } from './surroundings.js';
import { loinc, vitalSignOf } from './vital-sign-codes.js';

const categories = 'http://terminology.hl7.org/CodeSystem/observation-category';

/** R4 holds a vital sign to its own profiles, whether it declares them or not. */
export function checkVitalSigns(node: FhirObject, { faults }: Surroundings): void {
  const codings = objects(node, 'code', 'coding');
  const coding = codings.find(({ system, code }) => vitalSignOf(system, code));
  const sign = vitalSignOf(coding?.system, coding?.code);
  if (!sign) return;
  const { units } = sign;
  const rule = baseRules['fhir/vital-signs'];
  const fail = (child: string, lack: string): void =>
    faults.add(rule, 'general', { node, child }, `The code ${quote(coding?.code)} is a vital sign, but ${lack}.`);
  if (
    !objects(node, 'category', 'coding').some(({ system, code }) => system === categories && code === 'vital-signs')
  ) {
    fail('category', 'the category "vital-signs" is missing');
  }
  if (!codings.some(({ system, code }) => system === loinc && code === sign.code))
    fail('code', `LOINC ${sign.code} is missing`);
  if (!has(node, 'subject')) fail('subject', 'the subject is missing');
  if (!has(node, 'effectiveDateTime') && !has(node, 'effectivePeriod')) fail('effective[x]', 'the time is missing');
  if (units.length === 0) return faults.notChecked(rule.id, { node }, "A panel's parts are not checked.");
  for (const quantity of objects(node, 'valueQuantity')) {
    const isUcum = quantity.system === 'http://unitsofmeasure.org' && units.some((unit) => unit === quantity.code);
    if (isUcum && has(quantity, 'value') && has(quantity, 'unit')) continue;
    fail('valueQuantity', `it lacks a value, a unit or the UCUM code ${listOf(units, 'or')}`);
  }
}
