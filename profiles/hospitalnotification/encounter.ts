import { has, objects } from '../../fhir/select.js';
import {
  boundTo,
  called,
  extensionTable,
  type Fact,
  follows,
  hints,
  mustSupport,
  ofType,
  type ProfileTable,
  refersTo,
} from '../catalogue/table.js';
import { systems } from '../codes/urls.js';
import { coreEncounter } from '../core/patient.js';
import { extensionValues, onObject, violation } from '../invariants/predicate.js';
import { messagingOrganization } from '../messaging/organizations.js';
import { stayUrls } from './codes.js';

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

const leaveHasStart = onObject(
  {
    key: 'medcom-hospitalNotification-6',
    summary: 'An encounter whose status is "onleave" says when the leave started.',
    fix: `Add the extension ${stayUrls.leavePeriod}, with the start in its valuePeriod.`,
  },
  (encounter) => {
    if (!has(encounter, 'status')) return violation('The encounter has no status.', encounter, 'status');
    if (encounter.status !== 'onleave') return true;
    return (
      extensionValues(objects(encounter.extension)).some((value) => has(value, 'start')) ||
      violation('The status is "onleave", but no leave period has a start.', encounter, 'extension')
    );
  },
);

function leftOut(what: string): Fact[] {
  return [
    '..0',
    called(`${what} on the hospital stay`, { max: 'Remove it: a HospitalNotification may not disclose it.' }),
  ];
}

export const stayEncounter: ProfileTable = {
  guide: 'hospitalnotification',
  id: 'medcom-hospitalNotification-encounter',
  name: 'MedComHospitalNotificationEncounter',
  type: 'Encounter',
  parent: coreEncounter,
  rows: () => ({
    $this: [leaveHasStart],
    'extension:leavePeriod': ['0..1', follows(leavePeriodExtension), mustSupport, called('the leave period')],
    status: [boundTo(stayUrls.statuses)],
    class: [
      boundTo(stayUrls.classes),
      hints({ binding: `Use "IMP" for an inpatient or "EMER" for an acute outpatient, from ${systems.actCode}.` }),
    ],
    type: leftOut('a type'),
    serviceType: leftOut('a service type'),
    priority: leftOut('a priority'),
    episodeOfCare: ['1..', hints({ min: 'Add the identifier that all notifications about this stay share.' })],
    'episodeOfCare.reference': [
      '..0',
      called('a reference to an episode of care', { max: 'Give the episode of care by its identifier alone.' }),
    ],
    'episodeOfCare.identifier': ['1..'],
    basedOn: leftOut('a service request (basedOn)'),
    participant: leftOut('a participant'),
    appointment: leftOut('an appointment'),
    period: [
      '1..',
      mustSupport,
      called('the period of the hospital stay', { min: 'Add a period with the time of arrival as its start.' }),
    ],
    'period.start': ['1..', mustSupport, called('the start of the hospital stay')],
    'period.end': [mustSupport, called('the end of the hospital stay')],
    length: leftOut('a length'),
    reasonCode: leftOut('a reason code'),
    reasonReference: leftOut('a reference to a reason'),
    diagnosis: leftOut('a diagnosis'),
    hospitalization: leftOut('a hospitalization element'),
    location: leftOut('a location'),
    serviceProvider: ['1..', hints({ min: 'Add a reference to the hospital department that is responsible.' })],
    partOf: leftOut('a parent encounter (partOf)'),
  }),
};
