import { type Format, writeResource } from '../../fhir/document.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { party } from '../../generators/arbitraries/parties.js';
import type { Stamp } from '../../generators/building/stamp.js';
import type { MessageFile, Party } from '../../generators/domain.js';
import { withAuthors } from '../../generators/messaging/authors.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { order } from '../../generators/messaging/threads.js';
import type { Pins } from '../../generators/options.js';
import type { Order } from '../../generators/order.js';
import type { MessageOptions } from '../../generators/standards.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { OrderStep } from '../live/trial.js';

/** One case of a send protocol, as the orders that a user would enter. */
export interface Scenario {
  id: string;
  /** What is sent, such as "a reply that adds two files". */
  what: string;
  /** The same in Danish, for the dry-run. */
  danish?: string;
  appliesTo?(release: Release, pins: Pins): boolean;
  steps(stage: Stage): OrderStep[];
}

const firstSending = Date.parse('2025-11-03T09:00:00Z');
const minuteMs = 60_000;

/** Supplies a scenario with people, parties and the messages that came before it. */
export class Stage {
  readonly release: Release;
  readonly format: Format;
  readonly pins: Pins;
  private sendings: number = 0;

  constructor(release: Release, format: Format, pins: Pins) {
    this.release = release;
    this.format = format;
    this.pins = pins;
  }

  /** The plainest order of a release, the same every time. */
  plain<Kind extends Order>(options: MessageOptions = {}, release: Release = this.release): Kind {
    const patientId = this.pins.patient?.ecpr ? undefined : 'cpr';
    return sample(order(release, { detail: 'minimal', action: 'new', patientId, ...this.pins, ...options }), 1) as Kind;
  }

  stamp(): Stamp {
    const sending = this.sendings++;
    return { seed: `scenario/${sending}`, time: new Date(firstSending + sending * minuteMs).toISOString() };
  }

  /** The message for an order, as the kit writes it when it plays the other party. */
  send(sent: Order, release: Release = this.release): MessageFile {
    return { format: this.format, content: writeResource(buildMessage(release, sent, this.stamp()), this.format) };
  }

  /** The message of every step. */
  sendAll(steps: OrderStep[]): MessageFile[] {
    const files: MessageFile[] = [];
    for (const step of steps) files.push(this.send(orderOf(step, files.at(-1))));
    return files;
  }
}

export function orderOf(step: OrderStep, last: MessageFile | undefined): Order {
  return step.follows && last ? { ...step.order, previous: last } : step.order;
}

/** Orders of which each follows the message for the one before. */
export function inTurn(...orders: Order[]): OrderStep[] {
  return orders.map((next, index) => (index === 0 ? { order: next } : { order: next, follows: true }));
}

export function turnedRound<Kind extends Order>(sent: Kind): Kind {
  return { ...sent, sender: sent.receiver, receiver: sent.sender };
}

export function thirdParty(): Party {
  return sample(party(), 3);
}

/** The scenario with the pinned author in each order that the system carries out. */
export function withUsers(scenario: Scenario): Scenario {
  const steps: Scenario['steps'] = (stage) =>
    scenario.steps(stage).map((step) => ({
      ...step,
      order: withAuthors(step.order, stage.release, step.byKit ? undefined : stage.pins.author),
    }));
  return { ...scenario, steps };
}
