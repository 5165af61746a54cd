import { bundled, called, inNarrative, mustSupport, type ProfileTable } from '../table.js';
import { since } from '../versions.js';
import { coreOrganization } from './organization.js';
import { idAndNarrativeRows } from './resource-rows.js';

export const coreCareTeam: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-careteam',
  name: 'MedComCoreCareTeam',
  type: 'CareTeam',
  versions: ['2.0.0', '2.1.0..'],
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    name: ['1..', mustSupport, since('3.0.1', inNarrative), called("a care team's name")],
    managingOrganization: [
      '..1',
      since('4.0.0', '1..'),
      bundled(coreOrganization),
      mustSupport,
      since('3.0.1', inNarrative),
      called("a care team's managing organisation"),
    ],
  }),
};
