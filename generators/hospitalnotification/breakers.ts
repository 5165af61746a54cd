import { entryResources, extensions, firstObject } from '../../fhir/select.js';
import { systems } from '../../profiles/codes/urls.js';
import { stayUrls } from '../../profiles/hospitalnotification/codes.js';
import type { Breaker } from '../breakers/breaker.js';
import { appendValue } from '../breakers/edit.js';
import { furtherOnElement, onElement, removeFromAll } from '../breakers/invariants.js';
import { onMessage, remove, set } from '../breakers/written.js';
import { anotherPatient, oneMore } from '../messaging/breakers/provenance.js';

export const hospitalNotificationBreakers: Breaker[] = [
  onElement('medcom-hospitalNotification-2', 'The message holds two patients.', oneMore('Patient')),
  onElement('medcom-hospitalNotification-4', 'The patient has a replacement number, not a CPR number.', (bundle) =>
    set(entryResources(bundle, 'Patient')[0] ?? {}, 'identifier', [{ system: systems.xEcpr, value: '2509471EB1' }]),
  ),
  onElement('medcom-hospitalNotification-5', 'Two headers each have a primary destination.', oneMore('MessageHeader')),
  onElement('medcom-hospitalNotification-6', 'The patient is on leave, but the leave has no start.', (encounter) =>
    encounter.status === 'onleave' ? removeFromAll([encounter], 'extension') : undefined,
  ),
  anotherPatient('medcom-hospitalNotification-2'),
  furtherOnElement(
    'medcom-hospitalNotification-4',
    'local-system',
    'The CPR number stands under a local system.',
    (bundle) =>
      set(
        firstObject(entryResources(bundle, 'Patient'), 'identifier'),
        'system',
        'https://journal.test/fhir/patienter',
      ),
  ),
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
      ? remove(firstObject(extensions(focus, stayUrls.leavePeriod), 'valuePeriod'), 'end')
      : undefined,
  ),
  onMessage('report-of-admission', 'A return from leave asks for a report of admission.', ({ own, header }) => {
    if (own?.activity !== 'end-leave-inpatient' || header.extension !== undefined) return undefined;
    const request = { url: stayUrls.reportOfAdmission, valueBoolean: true };
    appendValue(header, 'extension', request);
    return { node: request, child: 'valueBoolean' };
  }),
];
