import { called, type ProfileTable, refersTo } from '../table.js';
import { dkCoreOrganization } from './organization.js';

export const dkCoreLocation: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-location',
  name: 'DkCoreLocation',
  type: 'Location',
  versions: ['3.4.0..'],
  rows: () => ({
    managingOrganization: [refersTo(dkCoreOrganization), called("a location's managing organisation")],
    partOf: [refersTo(dkCoreLocation), called('the whole that a location is part of')],
  }),
};
