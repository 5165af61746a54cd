import { objects, strings } from '../../fhir/select.js';
import type { AcknowledgementOrder, Order } from '../../generators/order.js';
import { Comparer, type Faults } from '../reading/compare.js';
import type { Message } from '../reading/message.js';
import type { Comparison } from './comparison.js';

/** Stated apart from the builders, so that a wrong code there does not pass here. */
export const activityOfAction = {
  new: 'new-message',
  reply: 'reply-message',
  forward: 'forward-message',
  modify: 'modified-message',
  retract: 'retract-message',
} as const;

export function* checkActivity({ provenance }: Message, expected: string): Faults {
  if (!provenance) return;
  const found = strings(provenance, 'activity', 'coding', 'code');
  yield* new Comparer('order/activity', provenance, 'activity').among('The activity', expected, found);
}

/** Whether a message has a Provenance of its own that names what it follows, and keeps the earlier ones. */
export function* checkPredecessor({
  order,
  message,
  previous,
}: Comparison<Exclude<Order, AcknowledgementOrder>>): Faults {
  const { provenance } = message;
  const place = new Comparer('thread/provenance', provenance ?? message.header, provenance && 'entity');
  if (!provenance) return yield place.fault('No Provenance targets this MessageHeader.');
  const named = objects(provenance, 'entity', 'what');
  const legacy = order.standard === 'carecommunication' ? order.previousLegacy : undefined;
  if (legacy) {
    const parts = [legacy.locationNumber, legacy.letterId];
    // MedCom's prose puts the location number first, and its examples put it last.
    const same = (_: string, found: string): boolean => parts.every((part) => found.split('#').includes(part));
    yield* place.among(
      'The letter that is answered',
      parts.join('#'),
      strings(named, 'identifier', 'value').filter((value) => value.includes('#')),
      same,
    );
  }
  if (!previous) return;
  if (!named.some((what) => previous.isNamedBy(what))) {
    yield place.fault(`No entity refers to the previous MessageHeader, ${previous.headerId}.`);
  }
  const [kept, earlier] = [message.all('Provenance').length - 1, previous.all('Provenance').length];
  // MedCom's own corrections of a HomeCareObservation hold only their own Provenance.
  if (kept < earlier && order.standard !== 'homecareobservation') {
    yield place.fault(`The message keeps ${kept} of the ${earlier} earlier Provenances.`);
  }
}
