import { extensions, firstObject, has } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { listOf, quote } from '../../fhir/wording.js';
import { episodeKept } from '../messaging/across/rules.js';
import type { Message } from '../messaging/reading/message.js';
import { resourceIds } from '../messaging/written/identity.js';
import { ownActivity } from '../messaging/written/provenance.js';
import type { ManualRule } from '../written/manual.js';
import { guidePages, messageRule, type WrittenRule } from '../written/rule.js';
import { stayUrls } from './codes.js';

export const stayPages = {
  guide: `${guidePages}/hospitalnotification/3.0.2/index.html`,
  header: `${guidePages}/hospitalnotification/StructureDefinition-medcom-hospitalNotification-messageHeader.html`,
  encounter: `${guidePages}/hospitalnotification/StructureDefinition-medcom-hospitalNotification-encounter.html`,
  codes:
    'https://medcomdk.github.io/dk-medcom-hospitalnotification/assets/documents/Overview-HospitalNotification-codes-FHIR.html',
} as const;

/** The status after each event, and after its cancellation. */
const statuses: Record<string, Record<'after' | 'cancelled', string[]>> = {
  admit: { after: ['in-progress'], cancelled: ['entered-in-error', 'cancelled'] },
  'start-leave': { after: ['onleave'], cancelled: ['in-progress'] },
  'end-leave': { after: ['in-progress'], cancelled: ['onleave'] },
  discharge: { after: ['finished'], cancelled: ['in-progress'] },
};

const activityParts = /^(?:revise-|(cancel-))?(admit|start-leave|end-leave|discharge)-(inpatient|emergency)/;

interface Occasion {
  encounter: Resource;
  activity: string;
  event: string;
  cancels: boolean;
  encounterClass: 'IMP' | 'EMER';
  deceased: boolean;
}

function occasionOf({ own, focus, patient }: Message): Occasion | undefined {
  const [, cancel, event, stay] = activityParts.exec(own?.activity ?? '') ?? [];
  if (!event || !own?.activity || focus?.resourceType !== 'Encounter') return undefined;
  return {
    encounter: focus,
    activity: own.activity,
    event,
    cancels: cancel !== undefined,
    encounterClass: stay === 'inpatient' ? 'IMP' : 'EMER',
    deceased: patient?.deceased ?? false,
  };
}

export const hospitalNotificationRules: WrittenRule[] = [
  resourceIds(stayPages.guide),
  ownActivity('HospitalNotification', stayUrls.activities, stayPages.guide),
  episodeKept('episodeOfCare'),
  messageRule({
    name: 'notification-codes',
    summary: "The Encounter's class and status fit the activity.",
    fix: 'Use a combination from MedCom\'s table of codes. A death keeps the current activity, with the status "finished" and a deceased patient.',
    source: stayPages.codes,
    check(message, report) {
      const notification = occasionOf(message);
      if (!notification) return;
      const { encounter, activity, event, cancels, encounterClass, deceased } = notification;
      const coding = firstObject(encounter.class);
      if (coding && coding.code !== encounterClass) {
        report(
          { node: coding, child: 'code' },
          `With the activity "${activity}", the class must be "${encounterClass}", but is ${quote(coding.code)}.`,
        );
      }
      const allowed = statuses[event]?.[cancels ? 'cancelled' : 'after'] ?? [];
      const { status } = encounter;
      if (allowed.includes(String(status)) || (deceased && status === 'finished')) return;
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
    source: stayPages.encounter,
    check(message, report) {
      const notification = occasionOf(message);
      if (!notification || notification.cancels) return;
      const { encounter, event, deceased } = notification;
      const period = firstObject(encounter.period);
      if (encounter.status === 'finished' && (event === 'discharge' || deceased) && period && !has(period, 'end')) {
        report({ node: period, child: 'end' }, 'The stay is finished, but it has no end.');
      }
      // A death, and the taking back of one, only borrow the activity.
      if (event !== 'end-leave' || deceased || message.own?.previous?.entity.role === 'removal') return;
      const leave = message.content.stay?.leave?.node;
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
    source: stayPages.header,
    check(message, report) {
      const request = extensions(message.header, stayUrls.reportOfAdmission).find(
        ({ valueBoolean }) => valueBoolean === true,
      );
      if (!request || occasionOf(message)?.event !== 'end-leave') return;
      report(
        { node: request, child: 'valueBoolean' },
        'The patient is back from leave, yet a report of admission is asked for.',
      );
    },
  }),
];

export const stayManualRules: ManualRule[] = [
  {
    id: 'manual/notification-events',
    summary: 'A notification is sent when its event happens, and holds no more than it needs to.',
    reason: 'It depends on what happened at the hospital.',
    source: stayPages.guide,
  },
  {
    id: 'manual/first-admission',
    summary: 'A first admission asks for a report of admission, and a transfer from another hospital does not.',
    reason: 'The two have the same activity.',
    source: stayPages.header,
  },
];
