import { bundled, called, follows, inNarrative, mustSupport, type ProfileTable, slicedBy } from '../catalogue/table.js';
import { only, since } from '../catalogue/versions.js';
import { valueSets } from '../codes/urls.js';
import { lpr3Identifier } from './identifiers.js';
import { corePatient } from './patient.js';
import { coreOrganization } from './providers.js';
import { boundInCore, idAndNarrativeRows } from './resource-rows.js';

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
