import type { Format } from '../../fhir/document.js';
import { findingOf } from '../../fhir/finding.js';
import { listOf } from '../../fhir/wording.js';
import type { MessageFile } from '../../generators/domain.js';
import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Bench, Judgement, OrderStep, ProducerTrial, UsedIds } from '../live/trial.js';
import { Comparer, type Comparison, type Differences } from '../messaging/compare.js';
import { claimMessageIds, inspect, type Inspection, judgementOf, messageFrom } from '../messaging/inspect.js';
import { checkParty } from '../messaging/order-checks.js';
import { orderRules } from '../messaging/rules.js';
import { orderOf } from '../messaging/scenario.js';
import { isUnsupported } from '../protocol.js';
import { optionalFeaturesOf, suiteOfStandard } from '../standards.js';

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

async function judgeRefusal(step: OrderStep, trial: ProducerTrial, bench: Bench): Promise<Judgement> {
  const optional = optionalFeaturesOf(step);
  if (optional.length > 0)
    return { status: 'skip', message: `Optional, and not supported: ${listOf(optional, 'or')}.` };
  // A sender chooses its format. It is the receivers that must read both.
  const other = bench.settings.formats.find((format) => format !== trial.format);
  if (other && step === trial.steps[0]) {
    const reply = await bench.ask({ op: 'produce', ig: bench.release.id, format: other, order: step.order });
    if (!isUnsupported(reply))
      return { status: 'skip', message: `The system writes this only as ${other.toUpperCase()}.` };
  }
  const message = 'The system answered "unsupported" to an order that needs only required features.';
  return { status: 'fail', message, findings: [findingOf(orderRules.supported, 'Bundle', message)] };
}

/** Gives each order in turn, and stops at the first message that is not what was ordered. */
export async function judgeProducer(trial: ProducerTrial, bench: Bench): Promise<Judgement> {
  const { format, steps } = trial;
  let last: MessageFile | undefined;
  let verdict: Judgement = { status: 'skip' };
  for (const [index, step] of steps.entries()) {
    const order = orderOf(step, last);
    const reply = await bench.ask({ op: 'produce', ig: bench.release.id, format, order });
    if (isUnsupported(reply)) return judgeRefusal(step, trial, bench);
    const inspection = inspectOrdered(reply.content, order, { ...bench, strict: bench.settings.strict, format });
    verdict = judgementOf(inspection, steps.length > 1 ? `Message ${index + 1} of ${steps.length}` : 'The message');
    if (verdict.status !== 'pass') break;
    last = { format, content: inspection.text };
  }
  return verdict;
}
