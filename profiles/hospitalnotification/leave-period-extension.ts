import { called, extensionTable, mustSupport, ofType, type ProfileTable } from '../table.js';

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
