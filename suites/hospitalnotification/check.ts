import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { HospitalNotificationOrder } from '../../generators/hospitalnotification/order.js';
import type { StatedPatient, StatedStay } from '../../profiles/messaging/reading/content.js';
import { Comparer, type Comparison, type Differences, sameInstant } from '../messaging/compare.js';
import { checkActivity, checkEpisodes, checkPatient, checkPredecessor } from '../messaging/order-checks.js';
import { orderRules } from '../messaging/rules.js';

const prefixes = { new: '', modify: 'revise-', retract: 'cancel-' };

/** The status after each event, and after its cancellation. */
const statusesAfter: Record<HospitalNotificationOrder['event'], { done: string[]; undone: string[] }> = {
  admission: { done: ['in-progress'], undone: [] },
  'leave-start': { done: ['onleave'], undone: ['in-progress'] },
  'leave-end': { done: ['in-progress'], undone: ['onleave'] },
  discharge: { done: ['finished'], undone: ['in-progress', 'onleave'] },
  death: { done: ['finished'], undone: ['in-progress', 'onleave'] },
};

/** A death has no activity of its own. */
function activityOf({ action, event, stay: { type } }: HospitalNotificationOrder): string | undefined {
  const activities = {
    admission: `admit-${type}`,
    'leave-start': 'start-leave-inpatient',
    'leave-end': 'end-leave-inpatient',
    discharge: `discharge-${type}-home`,
  };
  return event === 'death' ? undefined : prefixes[action] + activities[event];
}

function statusesOf({ order: { action, event }, previous }: Comparison<HospitalNotificationOrder>): string[] {
  if (action === 'retract') return [...statusesAfter[event].undone, 'entered-in-error'];
  // MedCom's test protocol leaves the stay in progress for a patient who is dead on arrival.
  const wasAlive = previous && !previous.patient?.deceased;
  return event === 'death' && !wasAlive ? ['finished', 'in-progress'] : statusesAfter[event].done;
}

function* checkStay(
  comparison: Comparison<HospitalNotificationOrder>,
  encounter: Resource,
  found: StatedStay,
): Differences {
  const { action, event, stay } = comparison.order;
  const at = (child: string): Comparer => new Comparer(orderRules.stay, encounter, child);
  const { status, leave } = found;
  const statuses = statusesOf(comparison);
  if (!statuses.includes(status ?? '')) {
    yield at('status').fault(`The status is ${quote(status)}, but should be ${statuses.map(quote).join(' or ')}.`);
  }
  yield* at('class').among('The class', stay.type === 'inpatient' ? 'IMP' : 'EMER', [found.class]);
  yield* at('period.start').among('The start', stay.start, [found.start], sameInstant);
  if (action === 'retract') return;
  if (status === 'finished') yield* at('period.end').among('The end', stay.end, [found.end], sameInstant);
  if (event !== 'leave-start' && event !== 'leave-end') return;

  yield* at('extension').among('The start of the leave', stay.leave?.start, [leave?.start], sameInstant);
  yield* at('extension').among('The end of the leave', stay.leave?.end, [leave?.end], sameInstant);
}

function* checkDeath({ action }: HospitalNotificationOrder, { node, deceased }: StatedPatient): Differences {
  if (deceased !== (action === 'retract')) return;
  yield new Comparer(orderRules.patient, node, 'deceasedBoolean').fault(
    deceased ? 'The death is cancelled, but the patient is deceased.' : 'The patient is not marked as deceased.',
  );
}

export function* checkNotification(comparison: Comparison<HospitalNotificationOrder>): Differences {
  const { order, message } = comparison;
  const { node: encounter, stay, episodes = [], requestReport } = message.content;
  const isDeath = order.event === 'death';
  yield* checkPatient(isDeath ? { ...order.patient, deceased: true } : order.patient, message);
  if (isDeath && message.patient) yield* checkDeath(order, message.patient);
  yield* checkPredecessor(comparison);
  const activity = activityOf(order);
  if (activity) yield* checkActivity(message, activity);

  if (order.requestReport !== undefined) {
    const place = new Comparer(orderRules.reportRequest, message.header, 'extension');
    yield* place.equal('The request for a report of admission', String(order.requestReport), String(requestReport));
  }

  if (!encounter || !stay) return;
  yield* checkStay(comparison, encounter, stay);
  yield* checkEpisodes(
    order.stay.episodesOfCare,
    episodes,
    new Comparer(orderRules.episode, encounter, 'episodeOfCare'),
  );
}
