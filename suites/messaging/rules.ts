import type { Rule } from '../../fhir/finding.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { writtenRulesOf } from '../../profiles/written/of-release.js';

/** What a suite demands beyond a valid message. */
export interface SuiteRule extends Rule {
  /** The written rules that say the same of files. One fault is not reported under both. */
  restates?: string[];
}

export function demand(id: string, summary: string, fix: string): SuiteRule {
  return { id, layer: 'written', severity: 'error', summary, fix };
}

/** Written rules of a guide as a suite demands them: as errors, and against the very message that was followed. */
export function restate(id: string, guide: string, ...names: string[]): SuiteRule {
  const restates = names.map((name) => `written/${name}`);
  const written = writtenRulesOf(newestRelease(guide)).filter((rule) => restates.includes(rule.id));
  const joined = (part: 'summary' | 'fix'): string => written.map((rule) => rule[part]).join(' ');
  return { ...demand(id, joined('summary'), joined('fix')), source: written[0]?.source, restates };
}

export const orderRules = {
  supported: demand(
    'order/supported',
    'A producer can carry out every order that uses only required features.',
    'Add the feature, or narrow the run with --ig and --format.',
  ),
  format: demand(
    'order/format',
    'The message is in the format that was asked for.',
    'Write the format that the request names, or answer "unsupported" for a format that the system does not write.',
  ),
  standard: demand(
    'order/standard',
    'The message is of the standard that was ordered.',
    'Use the standard and release that "ig" names.',
  ),
  parties: demand(
    'order/parties',
    'The sender and the receivers are those of the order, and are not swapped in the Provenance.',
    'Take the SOR id and GLN of each party from the order, or pin your own in the config file.',
  ),
  patient: demand(
    'order/patient',
    'The patient is the one in the order.',
    'Keep the number, its system and the name as they were entered, mark only the dead as deceased, or pin your test patient in the config file.',
  ),
  activity: demand(
    'order/activity',
    'The newest Provenance says what the user did.',
    'Give the Provenance that targets this MessageHeader the activity code for the action.',
  ),
  subject: demand(
    'order/subject',
    'The category, topic and priority are those of the order.',
    'Write each as it was entered.',
  ),
  text: demand(
    'order/text',
    'A text arrives as it was entered, with its letters and line breaks, and no other text is added.',
    'Write the text as it was entered. Use UTF-8 all the way, and let a library escape the text. In XML, a line break in a value is &#xA;.',
  ),
  author: demand(
    'order/author',
    "The author's name, role and phone number are those of the order.",
    'Write each as it was entered.',
  ),
  attachments: demand(
    'order/attachments',
    'Each attachment arrives with its bytes, type and title.',
    'Encode the bytes as base64 once, add nothing to the title, and include every file.',
  ),
  specificParties: demand(
    'order/specific-parties',
    'The specific sender and recipient are those of the order.',
    'Refer to a CareTeam or a PractitionerRole with the name that was entered.',
  ),
  episode: demand(
    'order/episode',
    'The episodes of care are those of the order.',
    'Put each id in Encounter.episodeOfCare.identifier.',
  ),
  stay: demand(
    'order/stay',
    'The Encounter shows the hospital stay as it stands after the event.',
    'Set the class, status, times and leave from the order, and keep the zone of each time.',
  ),
  reportRequest: demand(
    'order/report-request',
    'An admission asks for a report of admission only if the order does.',
    'Set the reportOfAdmission extension of the MessageHeader from the order.',
  ),
  measurements: demand(
    'order/measurements',
    'Each measurement arrives with its code, time, value and unit.',
    'Keep a decimal as it was entered: 37.0 is more precise than 37.',
  ),
  clock: demand(
    'order/clock',
    'The times of sending and writing are those of the clock.',
    "Read the clock for each message, and write the time with its true zone and a 24-hour clock. If your system's clock is off on purpose, set --clock-tolerance.",
  ),
  leftover: demand(
    'order/leftover',
    'A message holds nothing of an earlier order that it does not follow.',
    'Build each message from new objects. Look for static fields, shared builders, and caches whose key is too short.',
  ),
  consent: demand(
    'order/consent',
    'A report is marked as restricted exactly when the patient has refused consent.',
    'Set the security label R on the DiagnosticReport from the order.',
  ),
};

export const historyRules = {
  provenance: restate('thread/provenance', 'messaging', 'provenance-previous', 'provenance-history'),
  newIds: demand(
    'thread/new-ids',
    'No Bundle, MessageHeader, thread or segment gets an id that has been used before.',
    'Make a new random UUID each time.',
  ),
};

export const stepRule: SuiteRule = demand(
  'protocol/step',
  "A system does what a step of MedCom's test protocol demands.",
  'Do the step again as the page of the dry-run describes it.',
);

export const scriptRule: SuiteRule = demand(
  'script/assertion',
  "A message meets each assertion of MedCom's TestScript.",
  'Send what the script describes. docs/testscripts.md in the medcom-testkit package lists the assertions that are at fault themselves.',
);
