import { uuidValue } from '../invariants/uuid.js';
import { called, mustSupport, type ProfileTable, refersTo } from '../table.js';
import { coreOrganization } from './organization.js';
import { withSharedExtensions } from './resource-rows.js';

export const assignedIdentifier: ProfileTable = {
  guide: 'core',
  id: 'medcom-assigned-identifier',
  name: 'MedComAssignedIdentifier',
  type: 'Identifier',
  versions: withSharedExtensions,
  rows: () => ({
    value: [
      '1..',
      uuidValue,
      mustSupport,
      called("the identifier's value", { min: 'Add a value of "urn:uuid:" and a new UUID.' }),
    ],
    assigner: [
      '1..',
      refersTo(coreOrganization),
      mustSupport,
      called("the identifier's assigner", { min: 'Add a reference to the organisation that made the identifier.' }),
    ],
  }),
};
