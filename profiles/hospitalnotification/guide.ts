import { corePatient } from '../core/patient.js';
import { messageRules } from '../messaging/guide.js';
import { messagingProvenance } from '../messaging/message.js';
import type { Message } from '../messaging/reading/message.js';
import { episodeIdentifier } from '../messaging/written/identity.js';
import { provenanceHistory } from '../messaging/written/provenance.js';
import type { Standard } from '../standard.js';
import { deceasedOnly, generalManualRules, messagingManualRules } from '../written/manual.js';
import { stayCodes, stayEvent } from './codes.js';
import {
  hospitalNotificationHeader,
  hospitalNotificationMessage,
  leavePeriodExtension,
  reportOfAdmissionExtension,
  reportRecipientExtension,
  stayEncounter,
} from './profiles.js';
import { readStay } from './reading.js';
import { hospitalNotificationRules, stayManualRules } from './written-rules.js';

/** MedCom lists both the activity codes and these statistical codes as a HospitalNotification's postfix. */
const statisticalCodes: [activity: string, code: string][] = [
  ['admit-emergency', 'AcuteAmbulant'],
  ['admit-inpatient', 'AdmissionInpatient'],
  ['start-leave', 'OnLeave'],
  ['end-leave', 'EndOfLeave'],
  ['discharge', 'EndHospitalStay'],
];

function postfixes({ own, focus }: Message): string[] {
  const activity = own?.activity;
  if (activity === undefined) return [];
  // A death ends the stay under whatever activity it had.
  const fitting = statisticalCodes.filter(
    ([part]) => activity.includes(part) || (part === 'discharge' && focus?.status === 'finished'),
  );
  return [activity, ...fitting.map(([, code]) => code)];
}

export const hospitalNotificationGuide: Standard = {
  name: 'hospitalnotification',
  title: 'HospitalNotification',
  danishTitle: 'Advis om sygehusophold',
  versions: {
    '3.0.2': [{ 'dk-core': '2.0.0', core: '2.0.0', messaging: '2.1.0', terminology: '1.1.1' }, '2026-02-10'],
  },
  profiles: [
    hospitalNotificationMessage,
    hospitalNotificationHeader,
    stayEncounter,
    leavePeriodExtension,
    reportOfAdmissionExtension,
    reportRecipientExtension,
  ],
  codes: stayCodes,
  vacuousInvariants: ['medcom-hospitalNotification-1', 'medcom-hospitalNotification-3'],
  writtenRules: [...messageRules, provenanceHistory, episodeIdentifier, ...hospitalNotificationRules],
  manualRules: [...generalManualRules, deceasedOnly, ...messagingManualRules, ...stayManualRules],
  message: {
    event: stayEvent,
    focus: 'Encounter',
    envelope: { type: 'MCM:FDIS20', postfixes },
    read: readStay,
    bundle: hospitalNotificationMessage,
    entries: [hospitalNotificationHeader, messagingProvenance, stayEncounter, corePatient],
  },
};
