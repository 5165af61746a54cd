import { sources } from './rule.js';

/** A requirement that no file can show to be met. */
export interface ManualRule {
  id: string;
  summary: string;
  /** Why it takes a person. */
  reason: string;
  source: string;
}

export const onScreen = 'It concerns what a user sees and can do.';
export const onlySenderKnows = 'A message does not show what its sender knew.';

export const generalManualRules: ManualRule[] = [
  {
    id: 'manual/known-values',
    summary:
      "What the sender knows is sent: the patient's CPR number, given name, address and telephone, and an organisation's name.",
    reason: onlySenderKnows,
    source: sources.patient,
  },
  {
    id: 'manual/must-support',
    summary: 'A receiver processes every must-support element, and does not fail when an optional one is absent.',
    reason: "A receiver's answer shows that a message was accepted, not what was done with each element.",
    source: sources.general,
  },
  {
    id: 'manual/narrative-wording',
    summary:
      'A narrative is safe to read alone, has Danish and English terms, shows any extra data, and leaves technical detail out.',
    reason: 'The kit finds values in a narrative, but it cannot judge the wording.',
    source: sources.general,
  },
];

export const deceasedOnly: ManualRule = {
  id: 'manual/deceased',
  summary: '"deceased" is sent only for a patient who has died, or who was wrongly said to have.',
  reason: onlySenderKnows,
  source: sources.patient,
};

export const refusedConsent: ManualRule = {
  id: 'manual/refused-consent',
  summary:
    'When the patient refuses consent to share a report, it has the security label R, and the receiver shows that.',
  reason: onlySenderKnows,
  source: sources.diagnosticReport,
};

export const messagingManualRules: ManualRule[] = [
  {
    id: 'manual/sor-registration',
    summary: 'Sender and receiver are registered in SOR with their GLN, for this type and version of message.',
    reason: 'The register cannot be read offline.',
    source: sources.network,
  },
  {
    id: 'manual/validation',
    summary: 'A system validates each message before it sends it, and when it receives it.',
    reason: 'A valid message does not show that it was validated.',
    source: sources.messages,
  },
  {
    id: 'manual/true-times',
    summary: 'The timestamps tell when the message was really written, assembled and sent, and a resend renews them.',
    reason: 'Only the sender knows when that was.',
    source: sources.identifiers,
  },
  {
    id: 'manual/delivery-state',
    summary:
      'A sender marks each message as delivered or failed by the answer to it, and resends only as often as MedCom allows.',
    reason: 'It concerns the state of the system over time.',
    source: sources.exchange,
  },
  {
    id: 'manual/duplicates-hidden',
    summary: 'A duplicate is logged, and never shown to the user.',
    reason: onScreen,
    source: sources.reliableMessaging,
  },
  {
    id: 'manual/envelope-receipts',
    summary: 'On VANS, each message travels in a VANSEnvelope, and each envelope gets a receipt.',
    reason: 'It happens on the VANS network, which the kit does not reach.',
    source: sources.reliableEnvelopes,
  },
];
