import { firstObject, has } from '../../fhir/select.js';
import { quote } from '../../fhir/wording.js';
import {
  boundTo,
  called,
  type Fact,
  fixed,
  ofType,
  pattern,
  type ProfileTable,
  refersTo,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { only, since, upTo, type Versioned } from '../catalogue/versions.js';
import { dkCoreBase, systems, valueSets } from '../codes/urls.js';
import { onObject, violation } from '../invariants/predicate.js';
import { dkCoreLocation, dkCoreOrganization } from './organization.js';
import { dkCorePatient, dkCorePractitioner, dkCorePractitionerRole, dkCoreRelatedPerson } from './people.js';

const quantityHasUnit = onObject(
  {
    key: 'dk-core-observation-mandatory-units',
    summary: "An observation's quantity has a unit, as text or as a code.",
    fix: 'Add "unit", or a UCUM "code" with its system.',
  },
  (observation) => {
    const quantity = firstObject(observation.valueQuantity);
    if (!quantity || !has(quantity, 'value') || has(quantity, 'unit') || has(quantity, 'code')) return true;
    return violation(`The quantity ${quote(quantity.value)} has no unit.`, quantity, 'unit');
  },
);

const codingSystems = {
  LOINC: (): Versioned<Fact>[] => [fixed(systems.loinc)],
  SNOMEDCT: (): Versioned<Fact>[] => [
    only('2.2.0', fixed('https://www.snomed.org/')),
    since('3.2.0', fixed(systems.snomed)),
  ],
  NPU: (): Versioned<Fact>[] => [upTo('3.4.0', fixed(systems.npu)), since('3.5.0', fixed(systems.npuSince350))],
  IEEE: (): Versioned<Fact>[] => [fixed(systems.ieee)],
  MedCom: (): Versioned<Fact>[] => [
    only('2.2.0', fixed('https://terminology.medcom.dk/fhir/observation-code')),
    since('3.2.0', fixed(systems.observationCode)),
  ],
  SKS: (): Versioned<Fact>[] => [fixed(systems.sks)],
};

/** The same facts about one element of each kind of coding in an observation's code. */
export function everyCoding(element: string, ...facts: Versioned<Fact>[]): Rows {
  const slices = ['', ...Object.keys(codingSystems).map((name) => `:${name}`)];
  return Object.fromEntries(slices.map((slice) => [`code.coding${slice}.${element}`, facts]));
}

/** An observation and each of its components have the same rows for their code and quantity. */
function measurementRows(prefix: '' | 'component.', whose: string): Rows {
  const rows: Rows = { [`${prefix}code.coding`]: [slicedBy('value', 'system')] };
  for (const [name, system] of Object.entries(codingSystems)) {
    const slice = `${prefix}code.coding:${name}`;
    rows[slice] = ['0..1', called(`${whose} ${name} coding`)];
    rows[`${slice}.system`] = ['1..', ...system(), called(`the system of ${whose} ${name} coding`)];
    rows[`${slice}.code`] = ['1..', called(`the code of ${whose} ${name} coding`)];
  }
  rows[`${prefix}value[x]:valueQuantity`] = ['0..1', ofType('Quantity')];
  rows[`${prefix}value[x]:valueQuantity.system`] = [
    pattern(systems.ucum),
    called(`the unit system of ${whose} quantity`),
  ];
  return rows;
}

export const dkCoreObservation: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-observation',
  name: 'DkCoreObservation',
  type: 'Observation',
  versions: ['2.2.0..'],
  rows: () => {
    const performers = [dkCorePractitioner, dkCoreOrganization, dkCorePatient, 'CareTeam'];
    return {
      $this: [quantityHasUnit],
      ...measurementRows('', "an observation's"),
      subject: [
        '1..',
        upTo('3.2.0', refersTo(dkCorePatient, 'Group', 'Location', 'Device')),
        since('3.4.0', refersTo(dkCorePatient, 'Group', dkCoreLocation, 'Device')),
        called("an observation's subject", { min: 'Add a reference to the patient.' }),
      ],
      performer: [
        only('2.2.0', refersTo(...performers, 'PractitionerRole', 'RelatedPerson')),
        only('3.2.0', refersTo(...performers, 'PractitionerRole', dkCoreRelatedPerson)),
        since('3.4.0', refersTo(...performers, dkCorePractitionerRole, dkCoreRelatedPerson)),
        called("an observation's performer"),
      ],
      'method.coding': [slicedBy('value', 'system')],
      'method.coding:SCTCode': [
        '0..1',
        only('2.2.0', boundTo(valueSets.techniques)),
        since('3.2.0', boundTo(`${dkCoreBase}ValueSet/dk-core-TechniquesSCTCodes`, 'example')),
        called("the SNOMED CT coding of an observation's method"),
      ],
      'method.coding:SCTCode.system': [
        '1..',
        upTo('3.2.0', pattern(systems.snomed)),
        since('3.4.0', pattern(`${systems.snomed}|${systems.snomed}/554471000005108`)),
        called("the system of a method's SNOMED CT coding"),
      ],
      ...measurementRows('component.', "a component's"),
    };
  },
};
