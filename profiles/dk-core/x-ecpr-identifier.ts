import { systems } from '../codes/urls.js';
import { called, fixed, maxLength, type ProfileTable } from '../table.js';
import { identifierRows } from './identifier-rows.js';
import { ecprFormat } from './person-numbers.js';

export const xEcprIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-x-ecpr-identifier',
  name: 'DkCoreXeCprIdentifier',
  type: 'Identifier',
  versions: ['3.2.0..'],
  rows: () => ({
    ...identifierRows('an X-eCPR', 'temp', fixed(systems.xEcpr)),
    value: [
      '1..',
      maxLength(10),
      ecprFormat('X-eCPR', ['1', '7']),
      called('the X-eCPR', { 'max-length': 'Write the ten characters without a hyphen or spaces.' }),
    ],
  }),
};
