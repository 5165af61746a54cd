import { systems, valueSets } from '../codes/urls.js';
import { boundTo, called, hints, maxLength, type ProfileTable } from '../table.js';
import { identifierRows } from './identifier-rows.js';
import { ecprFormat } from './person-numbers.js';

export const dEcprIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-d-ecpr-identifier',
  name: 'DkCoreDeCprIdentifier',
  type: 'Identifier',
  versions: ['3.2.0..'],
  rows: () => ({
    ...identifierRows(
      'a D-eCPR',
      'temp',
      boundTo(valueSets.dEcprSystems),
      hints({ binding: `Use the system of the region that issued the number, or the general ${systems.dEcpr}.` }),
    ),
    value: [
      '1..',
      maxLength(10),
      ecprFormat('D-eCPR', ['0', '5', '6']),
      called('the D-eCPR', { 'max-length': 'Write the ten characters without a hyphen or spaces.' }),
    ],
  }),
};
