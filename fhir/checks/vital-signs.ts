import { baseRules } from '../rules.js';
import { has, objects } from '../select.js';
import type { FhirObject } from '../value.js';
import { listOf, quote } from '../wording.js';
import type { Scope } from './scope.js';

/** The LOINC codes that bind an Observation to R4's vital signs profiles, with the UCUM units that each allows. */
const unitsByCode = new Map<unknown, string[]>([
  ['9279-1', ['/min']],
  ['8867-4', ['/min']],
  ['2708-6', ['%']],
  ['8310-5', ['Cel', '[degF]']],
  ['8302-2', ['cm', '[in_i]']],
  ['9843-4', ['cm', '[in_i]']],
  ['29463-7', ['kg', 'g', '[lb_av]']],
  ['39156-5', ['kg/m2']],
  ['85354-9', []],
  ['85353-1', []],
]);

const categories = 'http://terminology.hl7.org/CodeSystem/observation-category';

/** R4 holds such an Observation to those profiles whether it declares them or not. */
export function checkVitalSigns(node: FhirObject, { faults }: Scope): void {
  const coding = objects(node, 'code', 'coding').find(
    ({ system, code }) => system === 'http://loinc.org' && unitsByCode.has(code),
  );
  const units = unitsByCode.get(coding?.code);
  if (!units) return;
  const rule = baseRules['fhir/vital-signs'];
  const fail = (child: string, lack: string): void =>
    faults.add(rule, 'general', { node, child }, `LOINC ${quote(coding?.code)} is a vital sign, but ${lack}.`);
  if (
    !objects(node, 'category', 'coding').some(({ system, code }) => system === categories && code === 'vital-signs')
  ) {
    fail('category', 'the category "vital-signs" is missing');
  }
  if (!has(node, 'subject')) fail('subject', 'the subject is missing');
  if (!has(node, 'effectiveDateTime') && !has(node, 'effectivePeriod')) fail('effective[x]', 'the time is missing');
  if (units.length === 0) return faults.notChecked(rule.id, { node }, "A panel's parts are not checked.");
  for (const quantity of objects(node, 'valueQuantity')) {
    const isUcum = quantity.system === 'http://unitsofmeasure.org' && units.includes(quantity.code as string);
    if (isUcum && has(quantity, 'value') && has(quantity, 'unit')) continue;
    fail('valueQuantity', `it lacks a value, a unit or the UCUM code ${listOf(units, 'or')}`);
  }
}
