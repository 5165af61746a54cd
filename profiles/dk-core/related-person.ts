import { valueSets } from '../codes/urls.js';
import { boundTo, called, type ProfileTable, refersTo, slicedBy } from '../table.js';
import { dkCorePatient } from './patient.js';
import { personRows } from './person-rows.js';

export const dkCoreRelatedPerson: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-related-person',
  name: 'DkCoreRelatedPerson',
  type: 'RelatedPerson',
  versions: ['3.2.0..'],
  rows: () => ({
    identifier: [slicedBy('value', 'system')],
    ...personRows("a related person's"),
    patient: [refersTo(dkCorePatient), called("a related person's patient")],
    relationship: [boundTo(valueSets.relationships, 'extensible'), called('the relationship to the patient')],
  }),
};
