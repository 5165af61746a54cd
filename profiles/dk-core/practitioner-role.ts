import { called, type ProfileTable, refersTo } from '../table.js';
import { dkCoreLocation } from './location.js';
import { dkCoreOrganization } from './organization.js';
import { dkCorePractitioner } from './practitioner.js';

export const dkCorePractitionerRole: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-practitioner-role',
  name: 'DkCorePractitionerRole',
  type: 'PractitionerRole',
  versions: ['3.4.0..'],
  rows: () => ({
    practitioner: [refersTo(dkCorePractitioner), called("a role's practitioner")],
    organization: [refersTo(dkCoreOrganization), called("a role's organisation")],
    location: [refersTo(dkCoreLocation), called("a role's location")],
  }),
};
