import { objects, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { referencedId } from '../../generators/messages/read.js';
import type { AcknowledgementOrder, Order } from '../../generators/order.js';
import { systems } from '../../profiles/codes/urls.js';
import { Comparer, type Faults } from '../reading/compare.js';
import { identifierIn, type Message } from '../reading/message.js';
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

/** Another organisation than the sender may act within its system, but never the receiver. */
function* checkAgent(message: Message, provenance: Resource): Faults {
  const agents = message.follow(provenance, 'agent', 'who').map((agent) => identifierIn(agent, systems.sor));
  const { sender, receiver } = message;
  if (agents.includes(receiver.sor ?? '') && !agents.includes(sender.sor)) {
    yield new Comparer('order/parties', provenance, 'agent').fault(
      "The Provenance's agent is the receiver, but it was the sender that acted.",
    );
  }
}

function* checkHistory(message: Message, previous: Message, place: Comparer): Faults {
  const [kept, earlier] = [message.all('Provenance').length - 1, previous.all('Provenance').length];
  if (kept < earlier) return yield place.fault(`The message keeps ${kept} of the ${earlier} earlier Provenances.`);
  const targets = objects(message.all('Provenance'), 'target');
  for (const old of objects(previous.all('Provenance'), 'target')) {
    const id = referencedId(old);
    // The last header may go by its id or by its fullUrl.
    const isKept = targets.some(
      (target) => referencedId(target) === id || (previous.isNamedBy(old) && previous.isNamedBy(target)),
    );
    if (!isKept) yield place.fault(`No Provenance targets the earlier MessageHeader ${id}.`);
  }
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
  yield* checkAgent(message, provenance);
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
  // MedCom's own corrections of a HomeCareObservation hold only their own Provenance.
  if (order.standard !== 'homecareobservation') yield* checkHistory(message, previous, place);
}
