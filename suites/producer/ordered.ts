import type { Format } from '../../fhir/document.js';
import { firstString, objects, strings } from '../../fhir/select.js';
import type { AcknowledgementOrder, Order } from '../../generators/order.js';
import type { Release } from '../../profiles/release.js';
import { checkBelonging, checkParty } from '../reading/answer.js';
import { Comparer, type Faults } from '../reading/compare.js';
import { claimMessageIds, inspect, type Inspection } from '../reading/inspect.js';
import { readMessage } from '../reading/message.js';
import type { UsedIds } from '../trial.js';
import { checkLetter } from './care-communication.js';
import type { Comparison } from './comparison.js';
import { checkReport } from './home-care-observation.js';
import { checkNotification } from './hospital-notification.js';
import { checkPatient } from './patient.js';
import { checkPredecessor } from './provenance.js';

export interface OrderedOptions {
  release: Release;
  strict?: boolean;
  /** The format that was asked for, if any was. */
  format?: Format;
  usedIds?: UsedIds;
}

function* checkAcknowledgement({ order, message, previous }: Comparison<AcknowledgementOrder>): Faults {
  yield* new Comparer('answer/code', message.header, 'response.code').equal(
    'The code',
    order.code,
    message.response.code,
  );
  if (previous) yield* checkBelonging(message, previous);
  const [outcome] = message.all('OperationOutcome');
  if (!outcome || order.code === 'ok') return;
  const issues = objects(outcome, 'issue');
  const said = [
    ...strings(issues, 'details', 'text'),
    ...strings(issues, 'diagnostics'),
    ...strings(issues, 'details', 'coding', 'code'),
  ];
  const place = new Comparer('answer/outcome', outcome, 'issue');
  for (const { code, text } of order.issues ?? []) {
    yield* place.among('The issue', text ?? code, said, (expected, found) =>
      found.replaceAll('\r\n', '\n').includes(expected),
    );
  }
}

function* checkOrder(comparison: Comparison<Order>): Faults {
  const { order, message, previous, usedIds } = comparison;
  if (message.standard !== order.standard) {
    const event = firstString(message.header, 'eventCoding', 'code');
    const place = new Comparer('order/standard', message.header, 'eventCoding');
    return yield place.fault(`The event is ${event ?? 'missing'}, but the order is for ${order.standard}.`);
  }
  yield* checkParty('order/parties', 'sender', order.sender, message.sender, message);
  yield* checkParty('order/parties', 'receiver', order.receiver, message.receiver, message);
  // The ids of the message that is followed are spent too, whoever wrote it.
  if (previous) void [...claimMessageIds(usedIds, previous)];
  // MedCom lets a corrected or cancelled HomeCareObservation keep its header's id.
  yield* claimMessageIds(usedIds, message, order.standard === 'homecareobservation' ? previous?.headerId : undefined);
  if (order.standard === 'acknowledgement') return yield* checkAcknowledgement({ ...comparison, order });
  yield* checkPatient({ ...comparison, order });
  yield* checkPredecessor({ ...comparison, order });
  if (order.standard === 'carecommunication') yield* checkLetter({ ...comparison, order });
  else if (order.standard === 'hospitalnotification') yield* checkNotification({ ...comparison, order });
  else yield* checkReport({ ...comparison, order });
}

/** Whether a message is valid, says what was ordered, and keeps the rules of its thread. */
export function inspectOrdered(content: string | Uint8Array, order: Order, options: OrderedOptions): Inspection {
  const { release, strict, format, usedIds = { claim: () => true } } = options;
  const previous = order.previous && readMessage(order.previous.content);
  return inspect(content, { release, strict }, function* (message, written) {
    if (format) yield* new Comparer('order/format', message.bundle).equal('The format', format, written);
    yield* checkOrder({ order, message, previous, release, usedIds });
  });
}
