import type { Format } from '../../fhir/document.js';
import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { UsedIds } from '../live/trial.js';
import { Comparer, type Comparison, type Differences } from '../messaging/compare.js';
import { claimMessageIds, inspect, type Inspection, messageFrom } from '../messaging/inspect.js';
import { checkParty } from '../messaging/order-checks.js';
import { orderRules } from '../messaging/rules.js';
import { suiteOfStandard } from '../standards.js';

interface OrderedOptions {
  release: Release;
  strict?: boolean;
  /** The format that was asked for, if any was. */
  format?: Format;
  usedIds?: UsedIds;
}

function* checkOrder(comparison: Comparison<Order>): Differences {
  const { order, message, previous, usedIds } = comparison;
  const suite = suiteOfStandard(order.standard);
  const { standard, event } = message;
  if (!suite || standard?.name !== order.standard) {
    const place = new Comparer(orderRules.standard, message.header, 'eventCoding');
    return yield place.fault(`The event is ${event ?? 'missing'}, but the order is for ${order.standard}.`);
  }
  yield* checkParty(orderRules.parties, 'sender', order.sender, message.sender, message);
  yield* checkParty(orderRules.parties, 'receiver', order.receiver, message.receiver, message);
  // The ids of the message that is followed are spent too, whoever wrote it.
  if (previous) void [...claimMessageIds(usedIds, previous)];
  yield* claimMessageIds(usedIds, message, standard.message?.keepsHeaderId && previous?.headerId);
  yield* suite.check(comparison);
}

/** Whether a message is valid, says what was ordered, and keeps the rules of its thread. */
export function inspectOrdered(content: string | Uint8Array, order: Order, options: OrderedOptions): Inspection {
  const { release, strict, format, usedIds = { claim: () => true } } = options;
  const previous = order.previous && messageFrom(order.previous.content);
  return inspect(content, { release, strict }, function* (message, written) {
    if (format) yield* new Comparer(orderRules.format, message.bundle).equal('The format', format, written);
    yield* checkOrder({ order, message, previous, release, usedIds });
  });
}
