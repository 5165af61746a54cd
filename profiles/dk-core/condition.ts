import { baseProfilePrefix } from '../../fhir/canonical.js';
import {
  boundTo,
  called,
  follows,
  pattern,
  type ProfileTable,
  refersTo,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { profileUrl, r4Base, systems } from '../codes/urls.js';
import { dkCorePatient, dkCorePractitioner, dkCoreRelatedPerson } from './people.js';

/** By the names of their slices. */
export const diagnosisSystems = {
  FSIIIConditionCode: 'urn:oid:1.2.208.176.2.21',
  SCTConditionCode: systems.snomed,
  FFBConditionCode: 'urn:oid:1.2.208.176.2.22',
  'SKS-D': 'urn:oid:1.2.208.176.2.4.12',
  ICPC2code: 'urn:oid:1.2.208.176.2.31',
};

function codingRows(): Rows {
  const rows: Rows = { 'code.coding': [slicedBy('value', 'system')] };
  for (const [name, system] of Object.entries(diagnosisSystems)) {
    const what = `a diagnosis's ${name.replace(/(?:ConditionC|c)ode$/, '')} coding`;
    const bound = system === systems.snomed ? [boundTo(`${r4Base}ValueSet/condition-code`)] : [];
    rows[`code.coding:${name}`] = ['0..1', ...bound, called(what)];
    rows[`code.coding:${name}.system`] = ['1..', pattern(system), called(`the system of ${what}`)];
  }
  return rows;
}

/** As DK Core 3.2.0 has it. It is in a release only where a guide borrows it. */
export const dkCoreCondition: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-condition',
  name: 'DkCoreCondition',
  type: 'Condition',
  rows: () => ({
    'extension:dueTo': ['0..1', follows(`${baseProfilePrefix}condition-dueTo`), called("a diagnosis's cause")],
    'extension:conditionLastAssertedDate': [
      '0..1',
      follows(profileUrl('dk-core', 'ConditionLastAssertedDate')),
      called('the date when a diagnosis was last asserted'),
    ],
    'extension:notFollowedAnymore': [
      '0..1',
      follows(profileUrl('dk-core', 'NotFollowedAnymore')),
      called('the date from which a diagnosis is not followed'),
    ],
    ...codingRows(),
    subject: [refersTo(dkCorePatient), called("a diagnosis's patient")],
    recorder: [
      refersTo(dkCorePractitioner, 'PractitionerRole', dkCorePatient, dkCoreRelatedPerson),
      called("a diagnosis's recorder"),
    ],
    asserter: [refersTo(dkCorePractitioner, 'PractitionerRole'), called("a diagnosis's asserter")],
  }),
};
