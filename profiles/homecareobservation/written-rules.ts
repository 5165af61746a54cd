import { extensions, objects } from '../../fhir/select.js';
import { quote } from '../../fhir/wording.js';
import { extensionUrls } from '../codes/urls.js';
import { hasAnyText } from '../messaging/reading/values.js';
import { attachmentContent } from '../messaging/written/size.js';
import { type ManualRule, onScreen } from '../written/manual.js';
import { wholeDefinition } from '../written/patterns.js';
import { type FileRule, guidePages, messageRule, sources } from '../written/rule.js';
import { reportUrls } from './codes.js';

const guidePage = `${guidePages}/homecareobservation/1.2.1/index.html`;

export const homeCareRules: FileRule[] = [
  wholeDefinition('medcom-hcobs-definition-url', reportUrls.definition, guidePage),
  attachmentContent(guidePage),
  messageRule({
    name: 'report-focus',
    summary: 'The header has one focus: the report.',
    fix: 'Let "focus" refer to the DiagnosticReport, and to nothing else.',
    source: sources.messages,
    check({ header }, report) {
      const count = objects(header.focus).length;
      if (count === 1) return;
      report(
        { node: header, child: 'focus' },
        count === 0 ? 'The header has no focus.' : `The header's focus has ${count} references.`,
      );
    },
  }),
  messageRule({
    name: 'one-patient',
    summary: 'A HomeCareObservation holds exactly one Patient.',
    fix: 'Let the report and all its observations refer to the same Patient.',
    source: guidePage,
    check({ ofType }, report) {
      const patients = ofType('Patient');
      if (patients[1]) report({ node: patients[1] }, `The message holds ${patients.length} Patients.`);
    },
  }),
  messageRule({
    name: 'report-results',
    summary: 'A report that is not a cancellation has at least one result.',
    fix: 'Refer to each Observation in "result".',
    source: guidePage,
    check({ focus, own }, report) {
      if (
        focus?.resourceType !== 'DiagnosticReport' ||
        focus.result !== undefined ||
        own?.activity === 'retract-message'
      )
        return;
      report({ node: focus, child: 'result' }, 'The report has no results.');
    },
  }),
  messageRule({
    name: 'not-interpreted',
    summary: 'Each observation says that it has not been assessed against a reference range.',
    fix: 'Add an "interpretation" with the code "NI".',
    source: guidePage,
    check({ ofType }, report) {
      for (const observation of ofType('Observation')) {
        if (observation.interpretation !== undefined) continue;
        report({ node: observation, child: 'interpretation' }, 'The observation has no interpretation.');
      }
    },
  }),
  messageRule({
    name: 'cancellation-reason',
    summary: 'A cancellation gives its reason in the clinical comment.',
    fix: 'Write the reason, or one of MedCom\'s phrases for it, in the report\'s "conclusion".',
    source: guidePage,
    check({ focus, own }, report) {
      if (
        focus?.resourceType !== 'DiagnosticReport' ||
        own?.activity !== 'retract-message' ||
        hasAnyText(focus, 'conclusion')
      )
        return;
      report({ node: focus, child: 'conclusion' }, 'The report is cancelled without a reason.');
    },
  }),
  messageRule({
    name: 'requester-initials',
    summary: 'When the requesting doctor\'s initials are absent, the reason is "unknown".',
    fix: 'Give the data-absent-reason the code "unknown", or put the initials into "contact.name.given".',
    source: guidePage,
    restsOn: ['Organization.contact'],
    check(message, report) {
      for (const reason of extensions(
        objects(
          message.receivers.flatMap(({ node }) => node ?? []),
          'contact',
        ),
        extensionUrls.dataAbsentReason,
      )) {
        if (reason.valueCode === 'unknown') continue;
        report(
          { node: reason, child: 'valueCode' },
          `The initials are absent for the reason ${quote(reason.valueCode)}.`,
        );
      }
    },
  }),
];

export const corrections: ManualRule = {
  id: 'manual/corrections',
  summary:
    'A report is corrected or cancelled only for the reasons that MedCom lists, and the receiver shows what changed.',
  reason: onScreen,
  source: guidePage,
};

export const sbdhEnvelope: ManualRule = {
  id: 'manual/sbdh-envelope',
  summary: 'A HomeCareObservation is certified in an SBDH envelope, not a VANSEnvelope.',
  reason: 'The kit reads and writes only VANSEnvelopes.',
  source: guidePage,
};
