import { eventCodes, messageDefinitions, systems } from '../codes/urls.js';
import { namesMessageDefinition } from '../invariants/message-definition.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { producerOrganization } from '../messaging/producer-organization.js';
import { requesterOrganization } from '../messaging/requester-organization.js';
import { bundled, called, hints, pattern, type ProfileTable, refersTo } from '../table.js';
import { homeCareReport } from './diagnostic-report.js';

export const homeCareHeader: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecareobservation-messageheader',
  name: 'MedComHomeCareObservationMessageHeader',
  type: 'MessageHeader',
  parent: messagingHeader,
  rows: () => ({
    'event[x]': [pattern({ system: systems.event, code: eventCodes.homecareobservation })],
    'destination:primary.receiver': [bundled(requesterOrganization)],
    'destination:cc': noCopies(),
    sender: [bundled(producerOrganization)],
    focus: [refersTo(homeCareReport), called("the header's focus")],
    definition: [
      '1..',
      namesMessageDefinition('medcom-hcobs-definition-url', messageDefinitions.homecareobservation),
      hints({ min: `Set it to "${messageDefinitions.homecareobservation}".` }),
    ],
  }),
};
