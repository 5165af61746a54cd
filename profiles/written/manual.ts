import {
  acknowledgement,
  anyMedCom,
  anyMessage,
  careCommunication,
  either,
  homeCare,
  hospitalNotification,
  noStandard,
  type Scope,
  threads,
} from './scopes.js';
import { sources } from './sources.js';

/** A requirement that no file can show to be met. */
export interface ManualRule {
  id: string;
  summary: string;
  /** Why it takes a person. */
  reason: string;
  source: string;
  appliesTo: Scope;
}

const onScreen = 'It concerns what a user sees and can do.';
const onlySenderKnows = 'A message does not show what its sender knew.';

export const manualRules: ManualRule[] = [
  {
    id: 'manual/known-values',
    summary:
      "What the sender knows is sent: the patient's CPR number, given name, address and telephone, and an organisation's name.",
    reason: onlySenderKnows,
    source: sources.patient,
    appliesTo: anyMedCom,
  },
  {
    id: 'manual/deceased',
    summary: '"deceased" is sent only for a patient who has died, or who was wrongly said to have.',
    reason: onlySenderKnows,
    source: sources.patient,
    appliesTo: (release) => anyMedCom(release) && !acknowledgement(release),
  },
  {
    id: 'manual/must-support',
    summary: 'A receiver processes every must-support element, and does not fail when an optional one is absent.',
    reason: 'An Acknowledgement shows that a message was accepted, not what was done with each element.',
    source: sources.general,
    appliesTo: anyMedCom,
  },
  {
    id: 'manual/narrative-wording',
    summary:
      'A narrative is safe to read alone, has Danish and English terms, shows any extra data, and leaves technical detail out.',
    reason: 'The kit finds values in a narrative, but it cannot judge the wording.',
    source: sources.general,
    appliesTo: anyMedCom,
  },
  {
    id: 'manual/refused-consent',
    summary:
      'When the patient refuses consent to share a report, it has the security label R, and the receiver shows that.',
    reason: onlySenderKnows,
    source: sources.diagnosticReport,
    appliesTo: either(homeCare, noStandard),
  },
  {
    id: 'manual/sor-registration',
    summary: 'Sender and receiver are registered in SOR with their GLN, for this type and version of message.',
    reason: 'The register cannot be read offline.',
    source: sources.network,
    appliesTo: anyMessage,
  },
  {
    id: 'manual/validation',
    summary: 'A system validates each message before it sends it, and when it receives it.',
    reason: 'A valid message does not show that it was validated.',
    source: sources.messages,
    appliesTo: anyMessage,
  },
  {
    id: 'manual/true-times',
    summary: 'The timestamps tell when the message was really written, assembled and sent, and a resend renews them.',
    reason: 'Only the sender knows when that was.',
    source: sources.identifiers,
    appliesTo: anyMessage,
  },
  {
    id: 'manual/delivery-state',
    summary:
      'A sender marks each message as delivered or failed by its Acknowledgement, and resends only as often as MedCom allows.',
    reason: 'It concerns the state of the system over time.',
    source: sources.exchange,
    appliesTo: anyMessage,
  },
  {
    id: 'manual/duplicates-hidden',
    summary: 'A duplicate is logged, and never shown to the user.',
    reason: onScreen,
    source: sources.reliableMessaging,
    appliesTo: anyMessage,
  },
  {
    id: 'manual/envelope-receipts',
    summary: 'Each message travels in a VANSEnvelope, and each envelope gets a receipt.',
    reason: 'It happens on the VANS network, which the kit does not reach.',
    source: sources.reliableEnvelopes,
    appliesTo: anyMessage,
  },
  {
    id: 'manual/thread-display',
    summary:
      'Messages are shown in their thread in order of time, late and parallel replies too, and unread ones stand out.',
    reason: onScreen,
    source: sources.threads,
    appliesTo: threads,
  },
  {
    id: 'manual/reply-to-latest',
    summary: 'A user can reply to the latest message only, and can go on in a thread after forwarding it.',
    reason: `${onScreen} In the files, a reply to an older message looks like a parallel reply, which is allowed.`,
    source: sources.threads,
    appliesTo: threads,
  },
  {
    id: 'manual/edited-attachment',
    summary: 'An attachment that is edited and attached again gets a new identifier.',
    reason: onlySenderKnows,
    source: sources.communication,
    appliesTo: careCommunication,
  },
  {
    id: 'manual/proper-use',
    summary: 'A CareCommunication is not used for acute matters, nor where another MedCom standard fits.',
    reason: 'It takes clinical judgement.',
    source: sources.careCommunication,
    appliesTo: careCommunication,
  },
  {
    id: 'manual/notification-events',
    summary: 'A notification is sent when its event happens, and holds no more than it needs to.',
    reason: 'It depends on what happened at the hospital.',
    source: sources.hospitalNotification,
    appliesTo: hospitalNotification,
  },
  {
    id: 'manual/first-admission',
    summary: 'A first admission asks for a report of admission, and a transfer from another hospital does not.',
    reason: 'The two have the same activity.',
    source: sources.notificationHeader,
    appliesTo: hospitalNotification,
  },
  {
    id: 'manual/corrections',
    summary:
      'A report is corrected or cancelled only for the reasons that MedCom lists, and the receiver shows what changed.',
    reason: onScreen,
    source: sources.homeCare,
    appliesTo: homeCare,
  },
];
