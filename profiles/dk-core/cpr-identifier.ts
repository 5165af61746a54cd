import { systems } from '../codes/urls.js';
import { called, fixed, maxLength, type ProfileTable } from '../table.js';
import { only, since } from '../versions.js';
import { identifierRows } from './identifier-rows.js';
import { cprFormat, cprFormatWithLeapYears } from './person-numbers.js';

export const cprIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-cpr-identifier',
  name: 'DkCoreCprIdentifier',
  type: 'Identifier',
  rows: () => ({
    ...identifierRows('a CPR number', 'official', fixed(systems.cpr)),
    value: [
      '1..',
      maxLength(10),
      only('2.0.0', cprFormatWithLeapYears),
      since('2.2.0', cprFormat),
      called('the CPR number', { 'max-length': 'Write the ten digits without a hyphen or spaces.' }),
    ],
  }),
};
