import { systems } from '../codes/urls.js';
import { dkCoreOrganization } from '../dk-core/organization.js';
import { called, hints, inNarrative, mustSupport, type ProfileTable } from '../table.js';
import { only, since } from '../versions.js';
import { idAndNarrativeRows, shownParts } from './resource-rows.js';

export const coreOrganization: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-organization',
  name: 'MedComCoreOrganization',
  type: 'Organization',
  parent: dkCoreOrganization,
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    'identifier:SOR-ID': [
      '1..',
      mustSupport,
      only('3.0.1', inNarrative),
      hints({ min: `Add an identifier with the system ${systems.sor} and the organisation's SOR id.` }),
    ],
    ...shownParts('identifier:SOR-ID', 'system', 'value'),
    name: [mustSupport, since('3.0.1', inNarrative), called("an organisation's name")],
  }),
};
