import { entryResources, objects } from '../../fhir/select.js';
import { listOf, quote } from '../../fhir/wording.js';
import { bundled, called, follows, mustSupport, pattern, type ProfileTable } from '../catalogue/table.js';
import { systems } from '../codes/urls.js';
import { exactlyOnePatient, headerStatement } from '../invariants/bundle.js';
import { extensionValues, isExactly, neverBroken, onObject, primitivesOf, violation } from '../invariants/predicate.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { messagingMessage } from '../messaging/message.js';
import { stayEvent } from './codes.js';
import { reportOfAdmissionExtension, reportRecipientExtension, stayEncounter } from './encounter.js';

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
