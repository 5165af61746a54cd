import { extensions, objects } from '../../../fhir/select.js';
import { quote } from '../../../fhir/wording.js';
import { extensionUrls } from '../../codes/urls.js';
import { receiversOf } from '../message.js';
import { type FileRule, messageRule } from '../rule.js';
import { homeCare } from '../scopes.js';
import { sources } from '../sources.js';
import { hasAnyText } from '../values.js';

export const homeCareRules: FileRule[] = [
  messageRule({
    name: 'report-focus',
    summary: 'The header has one focus: the report.',
    fix: 'Let "focus" refer to the DiagnosticReport, and to nothing else.',
    source: sources.messages,
    appliesTo: homeCare,
    check({ header, focus }, report) {
      const count = objects(header.focus).length;
      const place = { node: header, child: 'focus' };
      if (count !== 1)
        report(place, count === 0 ? 'The header has no focus.' : `The header's focus has ${count} references.`);
      else if (focus && focus.resourceType !== 'DiagnosticReport')
        report(place, `The focus is of the type ${quote(focus.resourceType)}.`);
    },
  }),
  messageRule({
    name: 'one-patient',
    summary: 'A HomeCareObservation holds exactly one Patient.',
    fix: 'Let the report and all its observations refer to the same Patient.',
    source: sources.homeCare,
    appliesTo: homeCare,
    check({ ofType }, report) {
      const patients = ofType('Patient');
      if (patients[1]) report({ node: patients[1] }, `The message holds ${patients.length} Patients.`);
    },
  }),
  messageRule({
    name: 'report-results',
    summary: 'A report that is not a cancellation has at least one result.',
    fix: 'Refer to each Observation in "result".',
    source: sources.homeCare,
    appliesTo: homeCare,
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
    source: sources.homeCare,
    appliesTo: homeCare,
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
    source: sources.homeCare,
    appliesTo: homeCare,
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
    summary: 'The receiver has the requesting doctor\'s initials, or the code "unknown" in their place.',
    fix: 'Put the initials into "contact.name.given", or give "contact" a data-absent-reason with the code "unknown".',
    source: sources.homeCare,
    appliesTo: homeCare,
    completes: ['medcom-homecareObservation-4'],
    check(message, report) {
      for (const receiver of receiversOf(message)) {
        const reasons = extensions(receiver.contact, extensionUrls.dataAbsentReason);
        if (
          hasAnyText(receiver, 'contact', 'name', 'given') ||
          reasons.some(({ valueCode }) => valueCode === 'unknown')
        )
          continue;
        report(
          { node: receiver, child: 'contact' },
          "The requesting doctor's initials are neither given nor marked as unknown.",
        );
      }
    },
  }),
];
