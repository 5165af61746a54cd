import { extensions, firstObject, firstString, select, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { HospitalNotificationOrder as Notice } from '../../generators/order.js';
import { extensionUrls } from '../../profiles/codes/urls.js';
import { Comparer, type Faults, sameInstant, sameUuid } from '../reading/compare.js';
import { isDeceased } from '../reading/message.js';
import type { Comparison } from './comparison.js';
import { checkActivity } from './provenance.js';

const PREFIXES = { new: '', modify: 'revise-', retract: 'cancel-' };

/** The status after each event, and after its cancellation. */
const STATUSES: Record<Notice['event'], { done: string[]; undone: string[] }> = {
  admission: { done: ['in-progress'], undone: [] },
  'leave-start': { done: ['onleave'], undone: ['in-progress'] },
  'leave-end': { done: ['in-progress'], undone: ['onleave'] },
  discharge: { done: ['finished'], undone: ['in-progress', 'onleave'] },
  death: { done: ['finished'], undone: ['in-progress', 'onleave'] },
};

/** A death has no activity of its own. */
function activityOf({ action, event, stay: { type } }: Notice): string | undefined {
  const activities = {
    admission: `admit-${type}`,
    'leave-start': 'start-leave-inpatient',
    'leave-end': 'end-leave-inpatient',
    discharge: `discharge-${type}-home`,
  };
  return event === 'death' ? undefined : PREFIXES[action] + activities[event];
}

function statusesOf({ order: { action, event }, previous }: Comparison<Notice>): string[] {
  if (action === 'retract') return [...STATUSES[event].undone, 'entered-in-error'];
  // MedCom's test protocol leaves the stay in progress for a patient who is dead on arrival.
  const wasAlive = previous && !previous.all('Patient').some(isDeceased);
  return event === 'death' && !wasAlive ? ['finished', 'in-progress'] : STATUSES[event].done;
}

function* checkStay(comparison: Comparison<Notice>, encounter: Resource): Faults {
  const { action, event, stay } = comparison.order;
  const at = (child: string): Comparer => new Comparer('order/stay', encounter, child);
  const status = firstString(encounter, 'status');
  const statuses = statusesOf(comparison);
  if (!statuses.includes(status ?? '')) {
    yield at('status').fault(`The status is ${quote(status)}, but should be ${statuses.map(quote).join(' or ')}.`);
  }
  yield* at('class').among(
    'The class',
    stay.type === 'inpatient' ? 'IMP' : 'EMER',
    strings(encounter, 'class', 'code'),
  );
  yield* at('period.start').among('The start', stay.start, strings(encounter, 'period', 'start'), sameInstant);
  if (action === 'retract') return;
  if (status === 'finished')
    yield* at('period.end').among('The end', stay.end, strings(encounter, 'period', 'end'), sameInstant);
  if (event !== 'leave-start' && event !== 'leave-end') return;
  const leave = firstObject(extensions(encounter, extensionUrls.leavePeriod), 'valuePeriod');
  yield* at('extension').among('The start of the leave', stay.leave?.start, strings(leave, 'start'), sameInstant);
  yield* at('extension').among('The end of the leave', stay.leave?.end, strings(leave, 'end'), sameInstant);
}

export function* checkNotification(comparison: Comparison<Notice>): Faults {
  const { order, message } = comparison;
  const activity = activityOf(order);
  if (activity) yield* checkActivity(message, activity);

  if (order.requestReport !== undefined) {
    const asks = select(extensions(message.header, extensionUrls.reportOfAdmission), 'valueBoolean').includes(true);
    const place = new Comparer('order/report-request', message.header, 'extension');
    yield* place.equal('The request for a report of admission', String(order.requestReport), String(asks));
  }

  const [encounter] = message.focus('Encounter');
  if (!encounter) return;
  yield* checkStay(comparison, encounter);
  const found = strings(encounter, 'episodeOfCare', 'identifier', 'value');
  const episodes = new Comparer('order/episode', encounter, 'episodeOfCare');
  for (const { id } of order.stay.episodesOfCare) yield* episodes.among('The episode of care', id, found, sameUuid);
}
