import { valueSets } from '../codes/urls.js';
import { identifierRows } from '../dk-core/identifier-rows.js';
import { called, maxLength, type ProfileTable } from '../table.js';
import { boundInCore } from './resource-rows.js';

export const ecprIdentifier: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-ecpr-identifier',
  name: 'MedComCoreECprIdentifier',
  type: 'Identifier',
  versions: ['..2.3.0'],
  rows: () => ({
    ...identifierRows('a replacement CPR number', 'temp', ...boundInCore(valueSets.oldEcprSystems)),
    value: ['1..', maxLength(10), called('the replacement CPR number')],
  }),
};
