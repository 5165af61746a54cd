import { bundled, called, extensionTable, type ProfileTable } from '../table.js';
import { coreCareTeam } from './care-team.js';
import { corePractitionerRole } from './practitioner-role.js';
import { withSharedExtensions } from './resource-rows.js';

export const senderExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-sender-extension',
  name: 'MedComCoreSenderExtension',
  versions: withSharedExtensions,
  rows: () => ({
    'value[x]': [
      bundled(corePractitionerRole, coreCareTeam),
      called('the reference to the specific sender', {
        target: 'Refer to a PractitionerRole for a person, or to a CareTeam for a team.',
      }),
    ],
  }),
});
