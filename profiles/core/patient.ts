import {
  bundled,
  called,
  follows,
  hints,
  inNarrative,
  mustSupport,
  type ProfileTable,
  slicedBy,
} from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { valueSets } from '../codes/urls.js';
import { dkCorePatient } from '../dk-core/people.js';
import { contactPoint } from './extensions.js';
import { ecprIdentifier, lpr3Identifier } from './identifiers.js';
import { coreOrganization } from './providers.js';
import { boundInCore, idAndNarrativeRows, shownParts } from './resource-rows.js';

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

export const coreEncounter: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-encounter',
  name: 'MedComCoreEncounter',
  type: 'Encounter',
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    status: [mustSupport, since('3.0.1', inNarrative), called("the encounter's status")],
    class: [
      mustSupport,
      ...boundInCore(valueSets.encounterClass),
      since('3.0.1', inNarrative),
      called("the encounter's class"),
    ],
    subject: ['1..', bundled(corePatient), mustSupport, since('3.0.1', inNarrative), called("the encounter's patient")],
    episodeOfCare: [slicedBy('value', 'identifier.system'), mustSupport, called('an episode of care')],
    'episodeOfCare.identifier': [mustSupport, only('3.0.1', inNarrative), called("an episode of care's identifier")],
    'episodeOfCare.identifier.system': [
      since('4.0.0', '1..', mustSupport, inNarrative, called("the system of an episode of care's identifier")),
    ],
    'episodeOfCare.identifier.value': [
      since('4.0.0', '1..', mustSupport, inNarrative, called("the value of an episode of care's identifier")),
    ],
    'episodeOfCare:lpr3identifier': ['0..1', mustSupport, called('an episode of care from LPR3')],
    'episodeOfCare:lpr3identifier.identifier': ['1..', follows(lpr3Identifier), only('3.0.1', inNarrative)],
    account: ['..0', called('an account on the encounter')],
    serviceProvider: [
      bundled(coreOrganization),
      mustSupport,
      since('3.0.1', inNarrative),
      called("the encounter's service provider"),
    ],
  }),
};
