import { extensions, firstObject, objects } from '../../../fhir/select.js';
import { eventCodes, extensionUrls } from '../../../profiles/codes/urls.js';
import { receiversOf } from '../../../profiles/written/message.js';
import type { Breaker } from '../breaker.js';
import { appendValue } from '../edit.js';
import { addCopy, pointAt } from '../entries.js';
import { onMessage, remove, removeEntries, set, setActivity } from './change.js';

export const acknowledgementBreakers: Breaker[] = [
  onMessage('acknowledgement-event', 'The Acknowledgement has the event of a CareCommunication.', ({ header }) => {
    const event = firstObject(header.eventCoding);
    remove(event, 'display');
    return set(event, 'code', eventCodes.carecommunication);
  }),
  onMessage(
    'acknowledgement-provenances',
    "The message's own Provenance is left out of its Acknowledgement.",
    ({ own, sendings }, draft) => {
      removeEntries(draft, ...sendings.filter((sending) => sending !== own).map(({ provenance }) => provenance));
      return own && { node: own.provenance };
    },
  ),
  onMessage(
    'acknowledgement-identifier',
    'The response quotes another id than that of the acknowledged header.',
    ({ header }, draft) => set(firstObject(header.response), 'identifier', draft.uuid()),
  ),
  onMessage('acknowledgement-outcome', 'The OperationOutcome does not say what went wrong.', ({ ofType }, draft) => {
    const issues = objects(ofType('OperationOutcome'), 'issue');
    for (const issue of issues) for (const name of ['details', 'diagnostics']) remove(issue, name);
    return { node: draft.choose(issues.slice(0, 1)), child: 'details' };
  }),
  onMessage(
    'acknowledged-acknowledgement',
    'The acknowledged message is an Acknowledgement.',
    ({ own, sendings }, draft) =>
      setActivity(draft.choose(sendings.filter((sending) => sending !== own)).provenance, 'acknowledgement'),
  ),
];

export const hospitalNotificationBreakers: Breaker[] = [
  onMessage(
    'notification-codes/status',
    'The patient is discharged, but the stay is still in progress.',
    ({ own, focus }) => (own?.activity?.startsWith('discharge-') ? set(focus, 'status', 'in-progress') : undefined),
  ),
  onMessage(
    'notification-codes/class',
    'The activity is that of an inpatient, but the class is "EMER".',
    ({ focus }) => {
      const coding = firstObject(focus, 'class');
      remove(coding, 'display');
      return coding?.code === 'IMP' ? set(coding, 'code', 'EMER') : undefined;
    },
  ),
  onMessage('notification-times/stay', 'The stay is finished, but has no end.', ({ focus }) =>
    focus?.status === 'finished' ? remove(firstObject(focus.period), 'end') : undefined,
  ),
  onMessage('notification-times/leave', 'The patient is back from a leave that has no end.', ({ own, focus }) =>
    own?.activity === 'end-leave-inpatient'
      ? remove(firstObject(extensions(focus, extensionUrls.leavePeriod), 'valuePeriod'), 'end')
      : undefined,
  ),
  onMessage('report-of-admission', 'A return from leave asks for a report of admission.', ({ own, header }) => {
    if (own?.activity !== 'end-leave-inpatient' || header.extension !== undefined) return undefined;
    const request = { url: extensionUrls.reportOfAdmission, valueBoolean: true };
    appendValue(header, 'extension', request);
    return { node: request, child: 'valueBoolean' };
  }),
];

export const homeCareBreakers: Breaker[] = [
  onMessage('report-focus', 'The header has the report as its focus twice.', ({ header }, draft) => {
    appendValue(header, 'focus', { ...draft.choose(objects(header.focus)) });
    return { node: header, child: 'focus' };
  }),
  onMessage('one-patient', 'An observation concerns a second Patient.', ({ ofType }, draft) => {
    const patient = addCopy(draft, draft.choose(ofType('Patient')));
    const subject = firstObject(draft.choose(ofType('Observation')).subject);
    if (subject) pointAt(draft, subject, patient);
    return { node: patient };
  }),
  onMessage('report-results', 'The report has no results.', ({ focus, ofType }, draft) => {
    removeEntries(draft, ...ofType('Observation'));
    return remove(focus, 'result');
  }),
  onMessage('not-interpreted', 'An observation has no interpretation.', ({ ofType }, draft) =>
    remove(draft.choose(ofType('Observation')), 'interpretation'),
  ),
  onMessage('cancellation-reason', 'The cancellation gives no reason.', ({ own, focus }) =>
    own?.activity === 'retract-message' ? remove(focus, 'conclusion') : undefined,
  ),
  onMessage('requester-initials', 'The initials of the requesting doctor are absent as "masked".', (message, draft) => {
    const reason = { url: extensionUrls.dataAbsentReason, valueCode: 'masked' };
    set(draft.choose(receiversOf(message)), 'contact', [{ extension: [reason] }]);
    return { node: reason, child: 'valueCode' };
  }),
];
