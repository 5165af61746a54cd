import { setTimeout } from 'node:timers/promises';
import { type Format, writeResource } from '../../fhir/document.js';
import { findingOf } from '../../fhir/finding.js';
import { firstString } from '../../fhir/select.js';
import { listOf } from '../../fhir/wording.js';
import { freshStamp } from '../../generators/building/stamp.js';
import type { MessageFile } from '../../generators/domain.js';
import { buildMessage } from '../../generators/messaging/build.js';
import type { AnyOrder, Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { defaultClockToleranceSeconds } from '../live/defaults.js';
import type { Bench, Judgement, OrderStep, ProducerTrial, UsedIds } from '../live/trial.js';
import { type Clock, Comparer, type Comparison, type Differences } from '../messaging/compare.js';
import { claimMessageIds, inspect, type Inspection, judgementOf, messageFrom } from '../messaging/inspect.js';
import { checkClock, checkParty, checkPartyNames } from '../messaging/order-checks.js';
import { orderRules } from '../messaging/rules.js';
import { orderOf } from '../messaging/scenario.js';
import { isUnsupported } from '../protocol.js';
import { optionalFeaturesOf, suiteOfStandard } from '../standards.js';
import { checkLeftovers } from './leftovers.js';

interface OrderedOptions {
  release: Release;
  strict?: boolean;
  /** The format that was asked for, if any was. */
  format?: Format;
  usedIds?: UsedIds;
  clock?: Clock;
  /** What the system was asked to write in other threads. */
  others?: Order[];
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
  yield* checkPartyNames(comparison);
  yield* checkClock(comparison);

  // The ids of the message that is followed are spent too, whoever wrote it.
  if (previous) void [...claimMessageIds(usedIds, previous)];
  yield* claimMessageIds(usedIds, message, standard.message?.keepsHeaderId && previous?.headerId);
  yield* suite.check(comparison);
}

/** Whether a message is valid, says what was ordered, and keeps the rules of its thread. */
export function inspectOrdered(content: string | Uint8Array, order: Order, options: OrderedOptions): Inspection {
  const { release, strict, format, clock, others = [], usedIds = { claim: () => true } } = options;
  const previous = order.previous && messageFrom(order.previous.content);
  return inspect(content, { release, strict }, function* (message, written) {
    if (format) yield* new Comparer(orderRules.format, message.bundle).equal('The format', format, written);
    const comparison = { order, message, previous, release, usedIds, clock };
    yield* checkOrder(comparison);
    yield* checkLeftovers(comparison, others);
  });
}

export async function judgeRefusal(
  step: OrderStep<AnyOrder>,
  asked: Format,
  isFirst: boolean,
  bench: Bench,
): Promise<Judgement> {
  const optional = optionalFeaturesOf(step);
  if (optional.length > 0)
    return { status: 'skip', message: `Optional, and not supported: ${listOf(optional, 'or')}.` };
  if (step.atEdge)
    return { status: 'skip', message: 'The system declines the order. A sender may limit what can be entered.' };
  // A sender chooses its format. It is the receivers that must read both.
  const other = bench.settings.formats.find((format) => format !== asked);
  if (other && isFirst) {
    const reply = await bench.ask({ op: 'produce', ig: bench.release.id, format: other, order: step.order });
    if (!isUnsupported(reply))
      return { status: 'skip', message: `The system writes this only as ${other.toUpperCase()}.` };
  }
  const message = 'The system answered "unsupported" to an order that needs only required features.';
  return { status: 'fail', message, findings: [findingOf(orderRules.supported, 'Bundle', message)] };
}

/**
 * The other party's answer to what the system has just written. Its time lies between that message's and the next
 * one's, however coarse the system's clock, since a system may sort a thread by time.
 */
async function answerOfKit(order: Order, release: Release, format: Format): Promise<MessageFile> {
  const before = firstString(order.previous && messageFrom(order.previous.content)?.bundle, 'timestamp') ?? '';
  const tick = /\.\d\d[1-9]/.test(before) ? 4 : 1000;
  const time = new Date((Date.parse(before) || Date.now() - tick) + tick / 2).toISOString();
  await setTimeout(tick);
  return { format, content: writeResource(buildMessage(release, order, { ...freshStamp(), time }), format) };
}

/** Gives each order in turn, and stops at the first message that is not what was ordered. */
export async function judgeProducer(trial: ProducerTrial, bench: Bench): Promise<Judgement> {
  const { format, steps } = trial;
  const { release, settings } = bench;
  const tolerance = (settings.clockTolerance ?? defaultClockToleranceSeconds) * 1000;
  const last = new Map<number | undefined, MessageFile>();
  let verdict: Judgement = { status: 'skip' };
  for (const [index, step] of steps.entries()) {
    if (step.follows && !last.has(step.thread)) continue;
    const order = orderOf(step, last.get(step.thread));

    if (step.byKit) {
      last.set(step.thread, await answerOfKit(order, release, format));
      continue;
    }
    const from = Date.now();
    const reply = await bench.ask({ op: 'produce', ig: release.id, format, order });
    if (isUnsupported(reply)) {
      const refusal = await judgeRefusal(step, format, verdict.status === 'skip', bench);
      // The other threads can still show what leaks between them.
      if (step.thread === undefined || refusal.status !== 'skip') return refusal;
      if (verdict.status === 'skip') verdict = refusal;
      last.delete(step.thread);
      continue;
    }
    const inspection = inspectOrdered(reply.content, order, {
      ...bench,
      strict: settings.strict,
      format,
      clock: tolerance > 0 ? { from, to: Date.now(), tolerance } : undefined,
      others: steps.slice(0, index).flatMap((other) => (other.thread === step.thread ? [] : other.order)),
    });
    verdict = judgementOf(inspection, steps.length > 1 ? `Message ${index + 1} of ${steps.length}` : 'The message');
    if (verdict.status !== 'pass') break;
    last.set(step.thread, { format, content: inspection.text });
  }
  return verdict;
}
