import { valueSets } from '../codes/urls.js';
import { boundTo, called, follows, type ProfileTable, slicedBy } from '../table.js';
import { upTo } from '../versions.js';
import { authorizationIdentifier } from './authorization-identifier.js';

export const dkCorePractitioner: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-practitioner',
  name: 'DkCorePractitioner',
  type: 'Practitioner',
  rows: () => ({
    qualification: [slicedBy('value', 'identifier.system')],
    'qualification:officialHealthAuthorization': [
      upTo('3.4.0', '0..1'),
      called("a practitioner's health authorisation"),
    ],
    'qualification:officialHealthAuthorization.identifier': [follows(authorizationIdentifier)],
    'qualification:officialHealthAuthorization.code': [
      boundTo(valueSets.professionGroups, 'extensible'),
      called('the profession of a health authorisation'),
    ],
  }),
};
