import { bundled, called, follows, hints, inNarrative, mustSupport, type ProfileTable } from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { dkCorePatient } from '../dk-core/people.js';
import { contactPoint } from './extensions.js';
import { ecprIdentifier } from './identifiers.js';
import { coreOrganization } from './providers.js';
import { idAndNarrativeRows, shownParts } from './resource-rows.js';

export const corePatient: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-patient',
  name: 'MedComCorePatient',
  type: 'Patient',
  parent: dkCorePatient,
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    identifier: [mustSupport],
    'identifier:cpr': [mustSupport, only('3.0.1', inNarrative)],
    'identifier:ecpr': [
      upTo('2.3.0', '0..1', follows(ecprIdentifier), mustSupport, called("the patient's replacement CPR number")),
    ],
    'identifier:x-ecpr': [since('2.4.0', mustSupport), only('3.0.1', inNarrative)],
    'identifier:d-ecpr': [since('2.4.0', mustSupport), only('3.0.1', inNarrative)],
    ...shownParts('identifier:cpr', 'system', 'value'),
    ...shownParts('identifier:x-ecpr', 'system', 'value'),
    ...shownParts('identifier:d-ecpr', 'system', 'value'),
    name: ['1..', mustSupport, hints({ min: 'Add a name with the use "official" and the family name.' })],
    'name:official': [
      '1..',
      mustSupport,
      hints({ min: 'Give one of the names the use "official". It needs a family name.' }),
    ],
    ...shownParts('name:official', 'use'),
    'name:official.family': [mustSupport, since('3.0.1', inNarrative)],
    'name:official.given': [mustSupport, since('3.0.1', inNarrative), called("the patient's given name")],
    telecom: [
      upTo('3.0.1', follows(contactPoint), mustSupport, called("the patient's contact details")),
      only('3.0.1', inNarrative),
    ],
    'deceased[x]': [upTo('2.4.0', mustSupport, called("the patient's death"))],
    address: [upTo('3.0.1', mustSupport, called("the patient's address"))],
    'address.line': [upTo('3.0.1', mustSupport, called("the patient's street address")), only('3.0.1', inNarrative)],
    'address.city': [upTo('3.0.1', mustSupport, called("the patient's city")), only('3.0.1', inNarrative)],
    'address.postalCode': [upTo('3.0.1', mustSupport, called("the patient's postal code")), only('3.0.1', inNarrative)],
    managingOrganization: [bundled(coreOrganization), called("the patient's managing organisation")],
  }),
};
