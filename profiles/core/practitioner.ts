import { dkCorePractitioner } from '../dk-core/practitioner.js';
import { called, inNarrative, mustSupport, type ProfileTable } from '../table.js';
import { only } from '../versions.js';
import { idAndNarrativeRows, shownParts } from './resource-rows.js';

export const corePractitioner: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-practitioner',
  name: 'MedComCorePractitioner',
  type: 'Practitioner',
  parent: dkCorePractitioner,
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    name: [mustSupport, only('3.0.1', inNarrative), called("a practitioner's name")],
    ...shownParts('name', 'family', 'given'),
  }),
};
