import { systems } from '../codes/urls.js';
import { coreOrganization } from '../core/organization.js';
import { called, hints, inNarrative, mustSupport, type ProfileTable } from '../table.js';
import { since, upTo } from '../versions.js';

export const messagingOrganization: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-messaging-organization',
  name: 'MedComMessagingOrganization',
  type: 'Organization',
  parent: coreOrganization,
  rows: () => ({
    text: [upTo('3.0.0', mustSupport)],
    identifier: [
      '2..',
      mustSupport,
      called("a sending or receiving organisation's identifier", { min: 'Give both its SOR id and its GLN.' }),
    ],
    'identifier:EAN-ID': [
      '1..',
      mustSupport,
      since('4.0.2', inNarrative),
      hints({ min: `Add an identifier with the system ${systems.gln} (mind the "https") and the location number.` }),
    ],
  }),
};
