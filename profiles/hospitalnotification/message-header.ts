import { eventCodes, systems } from '../codes/urls.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { bundled, called, follows, mustSupport, pattern, type ProfileTable } from '../table.js';
import { stayEncounter } from './encounter.js';
import { reportOfAdmissionExtension } from './report-of-admission-extension.js';
import { reportRecipientExtension } from './report-recipient-extension.js';

export const hospitalNotificationHeader: ProfileTable = {
  guide: 'hospitalnotification',
  id: 'medcom-hospitalNotification-messageHeader',
  name: 'MedComHospitalNotificationMessageHeader',
  type: 'MessageHeader',
  parent: messagingHeader,
  rows: () => ({
    'extension:reportOfAdmissionFlag': [
      '0..1',
      follows(reportOfAdmissionExtension),
      mustSupport,
      called('the request for a report of admission'),
    ],
    'extension:reportOfAdmissionRecipient': [
      '0..1',
      follows(reportRecipientExtension),
      mustSupport,
      called('the recipient of a report of admission'),
    ],
    'event[x]': [pattern({ system: systems.event, code: eventCodes.hospitalnotification })],
    'destination:cc': noCopies(),
    focus: [
      '1..1',
      bundled(stayEncounter),
      mustSupport,
      called("the header's focus", { min: 'Add a reference to the Encounter.' }),
    ],
  }),
};
