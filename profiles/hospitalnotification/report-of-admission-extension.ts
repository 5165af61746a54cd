import { called, extensionTable, ofType, type ProfileTable } from '../table.js';

export const reportOfAdmissionExtension: ProfileTable = extensionTable({
  guide: 'hospitalnotification',
  id: 'medcom-messaging-reportOfAdmissionExtension',
  name: 'MedComHospitalNotificationReportOfAdmissionExtension',
  rows: () => ({
    'value[x]': ['1..', ofType('boolean'), called('the value of the request for a report of admission')],
  }),
});
