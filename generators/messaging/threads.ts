import fc, { type Arbitrary } from 'fast-check';
import { writeResource } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import { nth } from '../../io/lists.js';
import { UserError } from '../../io/user-error.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { messageReleases, patchReleases } from '../../profiles/catalogue/releases.js';
import { confirmed, firstError } from '../arbitraries/confirmed.js';
import { partyPin } from '../arbitraries/parties.js';
import { narrate } from '../building/composer.js';
import type { ThreadOptions } from '../options.js';
import type { Order } from '../order.js';
import { generatorOf, type MessageOptions } from '../standards.js';
import { withAuthors } from './authors.js';
import { composeMessage } from './build.js';
import type { PlannedMessage } from './plan.js';

/** Each step's message, without narratives. */
export function composePlan(steps: PlannedMessage[]): Resource[] {
  let earlier: Resource | undefined;
  return steps.map(({ release, order, stamp }) => (earlier = composeMessage(release, order, stamp, earlier)));
}

export interface OrderOptions extends MessageOptions {
  /** The format of `previous`; JSON by default. */
  format?: 'json' | 'xml';
}

/** One message of a thread, with what it was built from. */
export interface BuiltMessage extends PlannedMessage {
  order: Order;
  message: Resource;
}

function isOfMessages(plan: PlannedMessage[]): plan is PlannedMessage<Order>[] {
  return plan.every(({ order }) => 'receiver' in order);
}

/** Threads to answer. The sender of the answer is their receiver. */
function answerable({
  sender,
  receiver,
  patient,
  patientId,
  detail,
  references,
  style,
}: ThreadOptions): Arbitrary<PlannedMessage<Order>[]> {
  // Checked here, so that an error names them as the user did.
  partyPin(sender, 'sender');
  partyPin(receiver, 'receiver');
  const options = { sender: receiver, receiver: sender, patient, patientId, detail, references, style };
  const hasCpr = !patient?.ecpr && (patientId ?? 'cpr') === 'cpr';
  const releases = messageReleases.filter(
    (one) => !isAnswer(one) && patchReleases(one).at(-1) === one && (hasCpr || !generatorOf(one)?.needsCpr),
  );
  return fc.oneof(
    { withCrossShrink: true },
    ...releases.slice(0, detail ? 1 : undefined).map((one) => plans(one, options).filter(isOfMessages)),
  );
}

function checkSequence({ actions }: ThreadOptions): void {
  if (actions?.length === 0) throw new UserError('A thread needs at least one message.');
  if (actions?.includes('new', 1)) throw new UserError('Only the first message of a thread is "new".');
  if (actions?.slice(0, -1).includes('retract')) throw new UserError('Nothing follows "retract" in a thread.');
}

export function plans(release: Release, options: MessageOptions): Arbitrary<PlannedMessage[]> {
  checkSequence(options);
  const generator = generatorOf(release);
  if (!generator) throw new UserError(`${release.id} defines no message or document that the kit can generate.`);
  const withUsers = (plan: PlannedMessage[]): PlannedMessage[] =>
    plan.map((step) => {
      const isOwn = step.order.sender.sor === plan.at(-1)?.order.sender.sor;
      return { ...step, order: withAuthors(step.order, step.release, isOwn ? options.author : undefined) };
    });
  return confirmed(release, generator.plan(release, options, answerable).map(withUsers), (plan) =>
    composePlan(plan)
      .map((one, index) => (plan[index]?.release === release ? firstError(release, narrate(one)) : undefined))
      .find(Boolean),
  );
}

/** An answer's thread is only the message that it answers, and itself. */
function shownFrom(release: Release): number {
  return isAnswer(release) ? -2 : 0;
}

/** The messages of one thread, oldest first. */
export function thread(release: Release, options: MessageOptions = {}): Arbitrary<Resource[]> {
  return plans(release, options).map((plan) => composePlan(plan).slice(shownFrom(release)).map(narrate));
}

/** The last message of a thread. */
export function message(release: Release, options: MessageOptions = {}): Arbitrary<Resource> {
  return plans(release, options).map((plan) => narrate(nth(composePlan(plan), -1)));
}

export function orderAfter(
  { order: bare }: PlannedMessage,
  earlier: Resource | undefined,
  { format = 'json' }: OrderOptions,
): Order {
  return (earlier ? { ...bare, previous: { format, content: writeResource(earlier, format) } } : bare) as Order;
}

/** A thread with the order behind each message. */
export function exchanges(release: Release, options: OrderOptions = {}): Arbitrary<BuiltMessage[]> {
  return plans(release, options).map((plan) => {
    const messages = composePlan(plan).map(narrate);
    return plan
      .map((step, index) => ({
        ...step,
        order: orderAfter(step, messages[index - 1], options),
        message: nth(messages, index),
      }))
      .slice(shownFrom(release));
  });
}

/** The order for the last message of a thread. */
export function order(release: Release, options: OrderOptions = {}): Arbitrary<Order> {
  return plans(release, options).map((plan) => {
    const earlier = composePlan(plan.slice(0, -1)).at(-1);
    return orderAfter(nth(plan, -1), earlier && narrate(earlier), options);
  });
}
