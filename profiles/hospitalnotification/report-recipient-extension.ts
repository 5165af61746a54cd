import { messagingOrganization } from '../messaging/organization.js';
import { called, extensionTable, type ProfileTable, refersTo } from '../table.js';

export const reportRecipientExtension: ProfileTable = extensionTable({
  guide: 'hospitalnotification',
  id: 'medcom-messaging-reportOfAdmissionRecipientExtension',
  name: 'MedComHospitalNotificationReportOfAdmissionRecipientExtension',
  rows: () => ({
    'value[x]': [
      '1..',
      refersTo(messagingOrganization),
      called('the reference to the recipient of a report of admission'),
    ],
  }),
});
