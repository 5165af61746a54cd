import { systems } from '../codes/urls.js';
import { called, mustSupport, pattern, type ProfileTable } from '../table.js';
import { only } from '../versions.js';
import { messagingOrganization } from './organization.js';

export const producerOrganization: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-producer-organization',
  name: 'MedComProducerOrganization',
  type: 'Organization',
  versions: ['2.1.0..'],
  parent: messagingOrganization,
  rows: () => ({
    identifier: [
      '3..',
      called("the producing organisation's identifier", { min: 'Give its SOR id, its GLN and its producer id.' }),
    ],
    'identifier:ProducentID': [
      only('2.1.0', '1..1', mustSupport),
      called("an organisation's producer id", { min: `Add an identifier with the system ${systems.producer}.` }),
    ],
    'identifier:ProducentID.system': [
      only('2.1.0', '1..', pattern(systems.producer)),
      mustSupport,
      called('the system of a producer id'),
    ],
    'identifier:ProducentID.value': [only('2.1.0', '1..'), mustSupport, called('the value of a producer id')],
  }),
};
