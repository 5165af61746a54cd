import { entryResources, has, objects } from '../../fhir/select.js';
import { listOf, quote } from '../../fhir/wording.js';
import {
  boundTo,
  bundled,
  called,
  extensionTable,
  type Fact,
  follows,
  hints,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  refersTo,
} from '../catalogue/table.js';
import { systems } from '../codes/urls.js';
import { coreEncounter } from '../core/patient.js';
import { exactlyOnePatient, headerStatement } from '../invariants/bundle.js';
import { extensionValues, isExactly, neverBroken, onObject, primitivesOf, violation } from '../invariants/predicate.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { messagingMessage } from '../messaging/message.js';
import { messagingOrganization } from '../messaging/organizations.js';
import { stayEvent, stayUrls } from './codes.js';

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
    'event[x]': [pattern({ system: systems.event, code: stayEvent })],
    'destination:cc': noCopies(),
    focus: [
      '1..1',
      bundled(stayEncounter),
      mustSupport,
      called("the header's focus", { min: 'Add a reference to the Encounter.' }),
    ],
  }),
};

const hospitalActivities = neverBroken({
  key: 'medcom-hospitalNotification-3',
  summary: "Every Provenance's activity is one of HospitalNotification's own.",
  fix: 'Use an activity such as "admit-inpatient" or "discharge-inpatient-home".',
});

const onlyCprNumber = onObject(
  {
    key: 'medcom-hospitalNotification-4',
    summary: 'The patient is identified by a CPR number, and by nothing else.',
    fix: `Give the patient one identifier, with the system ${systems.cpr}. Send no notification without a CPR number.`,
  },
  (bundle) => {
    const patients = entryResources(bundle, 'Patient');
    const found = primitivesOf(objects(patients, 'identifier'), 'system');
    if (isExactly(found, systems.cpr)) return true;
    const patient = patients.at(-1);
    if (!patient) return violation('The message holds no Patient.', bundle, 'entry');
    const text =
      found.length === 0 ? 'has no identifier with a system' : `is identified under ${listOf(found.map(quote), 'and')}`;
    return violation(`The patient ${text}.`, patient, 'identifier');
  },
);

const onlyPrimaryReceiver = onObject(
  {
    key: 'medcom-hospitalNotification-5',
    summary: 'A HospitalNotification has one header with one destination, whose use is "primary".',
    fix: 'Keep only the primary destination, and leave the headers of earlier notifications out.',
  },
  (bundle) => {
    const headers = entryResources(bundle, 'MessageHeader');
    const uses = primitivesOf(extensionValues(objects(headers, 'destination', 'extension')), 'code');
    if (isExactly(uses, 'primary')) return true;
    const header = headers.at(-1);
    if (!header) return violation('The message holds no MessageHeader.', bundle, 'entry');
    const found = uses.length === 0 ? 'no use' : listOf(uses.map(quote), 'and');
    return violation(`The message's destinations are marked with ${found}.`, header, 'destination');
  },
);

export const hospitalNotificationMessage: ProfileTable = {
  guide: 'hospitalnotification',
  id: 'medcom-hospitalNotification-message',
  name: 'MedComHospitalNotificationMessage',
  type: 'Bundle',
  parent: messagingMessage,
  rows: () => ({
    $this: [
      neverBroken(headerStatement('medcom-hospitalNotification-1', hospitalNotificationHeader)),
      exactlyOnePatient('medcom-hospitalNotification-2'),
      hospitalActivities,
      onlyCprNumber,
      onlyPrimaryReceiver,
    ],
  }),
};
