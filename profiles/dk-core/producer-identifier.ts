import { systems } from '../codes/urls.js';
import { called, fixed, type ProfileTable } from '../table.js';
import { identifierRows } from './identifier-rows.js';

export const producerIdentifier: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-producent-id',
  name: 'ProducentId',
  type: 'Identifier',
  versions: ['3.2.0..'],
  rows: () => ({
    ...identifierRows('a producer id', 'official', fixed(systems.producer)),
    value: ['1..', called('the producer id', { min: 'Add the value, such as "KAF" for a municipal acute care team.' })],
  }),
};
