import { extensions, firstObject, has } from '../../../fhir/select.js';
import type { Resource } from '../../../fhir/value.js';
import { listOf, quote } from '../../../fhir/wording.js';
import { extensionUrls } from '../../codes/urls.js';
import type { Message } from '../message.js';
import { type FileRule, messageRule } from '../rule.js';
import { hospitalNotification } from '../scopes.js';
import { sources } from '../sources.js';

/** The status after each event, and after its cancellation. */
const statuses = {
  admit: { after: ['in-progress'], cancelled: ['entered-in-error', 'cancelled'] },
  'start-leave': { after: ['onleave'], cancelled: ['in-progress'] },
  'end-leave': { after: ['in-progress'], cancelled: ['onleave'] },
  discharge: { after: ['finished'], cancelled: ['in-progress'] },
};

const activityParts = /^(?:revise-|(cancel-))?(admit|start-leave|end-leave|discharge)-(inpatient|emergency)/;

interface Notification {
  encounter: Resource;
  activity: string;
  event: keyof typeof statuses;
  cancels: boolean;
  encounterClass: 'IMP' | 'EMER';
  deceased: boolean;
}

function notificationOf({ own, focus, ofType }: Message): Notification | undefined {
  const [, cancel, event, stay] = activityParts.exec(own?.activity ?? '') ?? [];
  if (!event || !own?.activity || focus?.resourceType !== 'Encounter') return undefined;
  return {
    encounter: focus,
    activity: own.activity,
    event: event as Notification['event'],
    cancels: cancel !== undefined,
    encounterClass: stay === 'inpatient' ? 'IMP' : 'EMER',
    deceased: ofType('Patient').some((patient) => patient.deceasedBoolean === true || has(patient, 'deceasedDateTime')),
  };
}

export const hospitalNotificationRules: FileRule[] = [
  messageRule({
    name: 'notification-codes',
    summary: "The Encounter's class and status fit the activity.",
    fix: 'Use a combination from MedCom\'s table of codes. A death keeps the current activity, with the status "finished" and a deceased patient.',
    source: sources.notificationCodes,
    appliesTo: hospitalNotification,
    check(message, report) {
      const notification = notificationOf(message);
      if (!notification) return;
      const { encounter, activity, event, cancels, encounterClass, deceased } = notification;
      const coding = firstObject(encounter.class);
      if (coding && coding.code !== encounterClass) {
        report(
          { node: coding, child: 'code' },
          `With the activity "${activity}", the class must be "${encounterClass}", but is ${quote(coding.code)}.`,
        );
      }
      const allowed = statuses[event][cancels ? 'cancelled' : 'after'];
      const { status } = encounter;
      if (allowed.includes(status as string) || (deceased && status === 'finished')) return;
      const expected = listOf(allowed.map(quote), 'or');
      report(
        { node: encounter, child: 'status' },
        `With the activity "${activity}", the status must be ${expected}, but is ${quote(status)}.`,
      );
    },
  }),
  messageRule({
    name: 'notification-times',
    summary:
      'A discharge or death has the end of the stay, and a return from leave has both the start and the end of the leave.',
    fix: 'Add the time of the event: "period.end", or "start" and "end" in the leave period extension.',
    source: sources.notificationEncounter,
    appliesTo: hospitalNotification,
    check(message, report) {
      const notification = notificationOf(message);
      if (!notification || notification.cancels) return;
      const { encounter, event, deceased } = notification;
      const period = firstObject(encounter.period);
      if (encounter.status === 'finished' && (event === 'discharge' || deceased) && period && !has(period, 'end')) {
        report({ node: period, child: 'end' }, 'The stay is finished, but it has no end.');
      }
      // A death, and the taking back of one, only borrow the activity.
      if (event !== 'end-leave' || deceased || message.own?.previous?.entity.role === 'removal') return;
      const leave = firstObject(extensions(encounter, extensionUrls.leavePeriod), 'valuePeriod');
      const missing = ['start', 'end'].find((name) => !leave || !has(leave, name));
      if (!missing) return;
      const place = leave ? { node: leave, child: missing } : { node: encounter, child: 'extension' };
      report(place, `The patient is back from leave, but the leave has no ${leave ? missing : 'period'}.`);
    },
  }),
  messageRule({
    name: 'report-of-admission',
    summary: 'A return from leave does not ask for a report of admission.',
    fix: 'Ask for the report only when the patient is first admitted.',
    source: sources.notificationHeader,
    appliesTo: hospitalNotification,
    check(message, report) {
      const request = extensions(message.header, extensionUrls.reportOfAdmission).find(
        ({ valueBoolean }) => valueBoolean === true,
      );
      if (!request || notificationOf(message)?.event !== 'end-leave') return;
      report(
        { node: request, child: 'valueBoolean' },
        'The patient is back from leave, yet a report of admission is asked for.',
      );
    },
  }),
];
