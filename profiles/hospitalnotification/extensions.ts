import { called, extensionTable, mustSupport, ofType, type ProfileTable, refersTo } from '../catalogue/table.js';
import { messagingOrganization } from '../messaging/organizations.js';

export const leavePeriodExtension: ProfileTable = extensionTable({
  guide: 'hospitalnotification',
  id: 'medcom-hospitalnotifiation-leave-period-extension',
  name: 'MedComHospitalNotificationLeavePeriodExtension',
  rows: () => ({
    'value[x]:valuePeriod': ['0..1', ofType('Period'), mustSupport, called('the period of a leave')],
    'value[x]:valuePeriod.start': ['1..', mustSupport, called('the start of a leave')],
    'value[x]:valuePeriod.end': [mustSupport, called('the end of a leave')],
  }),
});

export const reportOfAdmissionExtension: ProfileTable = extensionTable({
  guide: 'hospitalnotification',
  id: 'medcom-messaging-reportOfAdmissionExtension',
  name: 'MedComHospitalNotificationReportOfAdmissionExtension',
  rows: () => ({
    'value[x]': ['1..', ofType('boolean'), called('the value of the request for a report of admission')],
  }),
});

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
