import { bundled, called, extensionTable, type ProfileTable } from '../table.js';
import { corePractitionerRole } from './practitioner-role.js';
import { withSharedExtensions } from './resource-rows.js';

export const practitionerExtension: ProfileTable = extensionTable({
  guide: 'core',
  id: 'medcom-core-practitioner-extension',
  name: 'MedComCorePractitionerExtension',
  versions: withSharedExtensions,
  rows: () => ({
    'value[x]': [
      '1..',
      bundled(corePractitionerRole),
      called("the reference to a segment's author", {
        target: "Refer to the author's PractitionerRole, and let that refer to the Practitioner.",
      }),
    ],
  }),
});
