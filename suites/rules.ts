import type { Rule } from '../fhir/finding.js';

/** What the suites demand beyond a valid message: the id, what it demands, and what to do. */
const DEMANDS = {
  'order/supported': [
    'A producer can carry out every order that uses only required features.',
    'Add the feature, or narrow the run with --ig and --format.',
  ],
  'order/format': [
    'The message is in the format that was asked for.',
    'Write the format that the request names, or answer "unsupported" for a format that the system does not write.',
  ],
  'order/standard': [
    'The message is of the standard that was ordered.',
    'Use the standard and release that "ig" names.',
  ],
  'order/parties': [
    'The sender and the receivers are those of the order, and are not swapped in the Provenance.',
    'Take the SOR id and GLN of each party from the order, or pin your own in the config file.',
  ],
  'order/patient': [
    'The patient is the one in the order.',
    'Keep the number, its system and the name as they were entered, mark only the dead as deceased, or pin your test patient in the config file.',
  ],
  'order/activity': [
    'The newest Provenance says what the user did.',
    'Give the Provenance that targets this MessageHeader the activity code for the action.',
  ],
  'order/subject': ['The category, topic and priority are those of the order.', 'Write each as it was entered.'],
  'order/text': [
    'A text arrives as it was entered, with its letters and line breaks, and no other text is added.',
    'Write the text as it was entered. Use UTF-8 all the way, and let a library escape the text. In XML, a line break in a value is &#xA;.',
  ],
  'order/author': ["The author's name, role and phone number are those of the order.", 'Write each as it was entered.'],
  'order/attachments': [
    'Each attachment arrives with its bytes, type and title.',
    'Encode the bytes as base64 once, add nothing to the title, and include every file.',
  ],
  'order/specific-parties': [
    'The specific sender and recipient are those of the order.',
    'Refer to a CareTeam or a PractitionerRole with the name that was entered.',
  ],
  'order/episode': [
    'The episodes of care are those of the order.',
    'Put each id in Encounter.episodeOfCare.identifier.',
  ],
  'order/stay': [
    'The Encounter shows the hospital stay as it stands after the event.',
    'Set the class, status, times and leave from the order, and keep the zone of each time.',
  ],
  'order/report-request': [
    'An admission asks for a report of admission only if the order does.',
    'Set the reportOfAdmission extension of the MessageHeader from the order.',
  ],
  'order/measurements': [
    'Each measurement arrives with its code, time, value and unit.',
    'Keep a decimal as it was entered: 37.0 is more precise than 37.',
  ],
  'order/consent': [
    'A report is marked as restricted exactly when the patient has refused consent.',
    'Set the security label R on the DiagnosticReport from the order.',
  ],
  'thread/identifier': [
    'A reply keeps the thread identifier, and a forward starts a new one.',
    'Copy Communication.identifier into a reply, and make a new UUID for a forward.',
  ],
  'thread/segments': [
    'A reply or forward repeats the earlier segments unchanged.',
    'Copy each earlier segment with its identifier, time, text and author.',
  ],
  'thread/attachment-data': [
    'A reply leaves out the data of earlier attachments, and a forward carries it.',
    'In a reply, drop data and url from earlier attachments. In a forward, keep them.',
  ],
  'thread/provenance': [
    'A message keeps the earlier Provenances, and its own names the message that it follows.',
    'Copy the earlier Provenances, and refer to the previous MessageHeader in entity.what.',
  ],
  'thread/recipient': [
    'The person or team that sent a message is named as the recipient of its reply.',
    'Copy the sender extension of the message that is answered into Communication.recipient.',
  ],
  'thread/episode': [
    'A reply carries on the episode-of-care identifier.',
    'Copy Encounter.episodeOfCare from the message that is answered.',
  ],
  'thread/new-ids': [
    'No Bundle, MessageHeader, thread or segment gets an id that has been used before.',
    'Make a new random UUID each time.',
  ],
  'answer/given': [
    'Every message gets an Acknowledgement, in JSON and in XML alike.',
    'Answer each message, also one that is refused.',
  ],
  'answer/none': [
    'An Acknowledgement is never acknowledged.',
    'Send nothing when the event is acknowledgement-message.',
  ],
  'answer/code': [
    'A valid message is answered with ok, and an invalid one with fatal-error.',
    'Validate each message against its profiles before answering. Warnings are no reason to refuse it.',
  ],
  'answer/identifier': [
    'An Acknowledgement quotes the MessageHeader id of the message that it answers.',
    'Set MessageHeader.response.identifier to the id of the MessageHeader, not of the Bundle.',
  ],
  'answer/parties': [
    "An Acknowledgement goes from the message's receiver to its sender.",
    'Swap the sender and the receiver of the message.',
  ],
  'answer/provenance': [
    "An Acknowledgement holds the message's newest Provenance, and its own.",
    'Copy the Provenance that targets the MessageHeader of the message, and no earlier ones.',
  ],
  'answer/outcome': [
    'A negative Acknowledgement says what went wrong.',
    'Refer to an OperationOutcome from MessageHeader.response.details.',
  ],
  'answer/duplicate': [
    'The answer to a message does not change when it is duplicated or resent.',
    'Remember the answer to each MessageHeader id, and give it again.',
  ],
  'script/assertion': [
    "A message meets each assertion of MedCom's TestScript.",
    'Send what the script describes. docs/dry-run.md lists the assertions that are at fault themselves.',
  ],
} as const;

export type SuiteRuleId = keyof typeof DEMANDS;

export function suiteRule(id: SuiteRuleId): Rule {
  const [summary, fix] = DEMANDS[id];
  return { id, layer: 'written', severity: 'error', summary, fix };
}

export const suiteRules: Rule[] = (Object.keys(DEMANDS) as SuiteRuleId[]).map(suiteRule);
