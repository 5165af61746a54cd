import fc, { type Arbitrary } from 'fast-check';
import { writeResource } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/release.js';
import { messageReleases } from '../../profiles/releases.js';
import { narrate } from '../messages/narrative.js';
import type { MessageOptions, OrderOptions } from '../options.js';
import type { Order } from '../order.js';

import { partyPin } from '../pins.js';
import { acknowledgementSteps } from './acknowledgement.js';
import { careCommunicationSteps } from './care-communication.js';
import { confirmed, firstError } from './confirmed.js';
import { homeCareObservationSteps } from './home-care-observation.js';
import { hospitalNotificationSteps } from './hospital-notification.js';
import { composeSteps, type Step } from './plan.js';

/** One message of a thread, with what it was built from. */
export interface Exchange extends Step {
  order: Order;
  message: Resource;
}

/** Threads for an Acknowledgement to answer. Its sender is their receiver. */
function answerable({ sender, receiver, patient, patientId, detail, references }: MessageOptions): Arbitrary<Step[]> {
  // Checked here, so that an error names them as the user did.
  partyPin(sender, 'sender');
  partyPin(receiver, 'receiver');
  const options = { sender: receiver, receiver: sender, patient, patientId, detail, references };
  const hasCpr = !patient?.ecpr && (patientId ?? 'cpr') === 'cpr';
  const releases = messageReleases.filter(
    ({ guide }) => guide !== 'acknowledgement' && (hasCpr || guide !== 'hospitalnotification'),
  );
  return fc.oneof(
    { withCrossShrink: true },
    ...releases.slice(0, detail ? 1 : undefined).map((one) => steps(one, options)),
  );
}

function checkSequence({ actions, notifications }: MessageOptions): void {
  if (actions?.length === 0 || notifications?.length === 0) throw new UserError('A thread needs at least one message.');
  if (actions?.includes('new', 1)) throw new UserError('Only the first message of a thread is "new".');
  if (actions?.slice(0, -1).includes('retract')) throw new UserError('Nothing follows "retract" in a thread.');
}

function unconfirmedSteps(release: Release, options: MessageOptions): Arbitrary<Step[]> {
  switch (release.message?.standard) {
    case 'carecommunication':
      return careCommunicationSteps(release, options);
    case 'hospitalnotification':
      return hospitalNotificationSteps(release, options);
    case 'homecareobservation':
      return homeCareObservationSteps(release, options);
    case 'acknowledgement':
      return acknowledgementSteps(release, options, answerable(options));
    default:
      throw new UserError(`${release.id} defines no message that the kit can generate.`);
  }
}

function steps(release: Release, options: MessageOptions): Arbitrary<Step[]> {
  checkSequence(options);
  return confirmed(release, unconfirmedSteps(release, options), (plan) =>
    composeSteps(plan)
      .map((one, index) => (plan[index]?.release === release ? firstError(release, narrate(one)) : undefined))
      .find(Boolean),
  );
}

/** An Acknowledgement's thread is only the message that it answers, and itself. */
function shownFrom(release: Release): number {
  return release.message?.standard === 'acknowledgement' ? -2 : 0;
}

/** The messages of one thread, oldest first. */
export function thread(release: Release, options: MessageOptions = {}): Arbitrary<Resource[]> {
  return steps(release, options).map((plan) => composeSteps(plan).slice(shownFrom(release)).map(narrate));
}

/** The last message of a thread. */
export function message(release: Release, options: MessageOptions = {}): Arbitrary<Resource> {
  return steps(release, options).map((plan) => narrate(composeSteps(plan).at(-1) as Resource));
}

function orderAfter({ order: bare }: Step, earlier: Resource | undefined, { format = 'json' }: OrderOptions): Order {
  return (earlier ? { ...bare, previous: { format, content: writeResource(earlier, format) } } : bare) as Order;
}

/** A thread with the order behind each message. */
export function exchanges(release: Release, options: OrderOptions = {}): Arbitrary<Exchange[]> {
  return steps(release, options).map((plan) => {
    const messages = composeSteps(plan).map(narrate);
    return plan
      .map((step, index) => ({
        ...step,
        order: orderAfter(step, messages[index - 1], options),
        message: messages[index] as Resource,
      }))
      .slice(shownFrom(release));
  });
}

/** The order for the last message of a thread. */
export function order(release: Release, options: OrderOptions = {}): Arbitrary<Order> {
  return steps(release, options).map((plan) => {
    const earlier = composeSteps(plan.slice(0, -1)).at(-1);
    return orderAfter(plan.at(-1) as Step, earlier && narrate(earlier), options);
  });
}
