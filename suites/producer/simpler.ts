import type { Order } from '../../generators/order.js';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { OrderStep, ProducerTrial } from '../live/trial.js';
import { errorsIn } from '../messaging/inspect.js';
import { orderOf, Stage } from '../messaging/scenario.js';
import { suiteOfStandard } from '../standards.js';
import { inspectOrdered } from './judge.js';

const optional = [
  'attachments',
  'specificSender',
  'specificRecipient',
  'episodesOfCare',
  'cc',
  'priority',
  'topic',
  'comment',
  'consentRefused',
];
const lists = ['attachments', 'measurements'];
const texts = ['text', 'comment'];

/** The text without one of its halves, then without one of its quarters, and so on down to letters. */
function* shorter(text: string): Generator<string> {
  const letters = [...text];
  for (let size = letters.length >> 1; size > 0; size >>= 1) {
    for (let start = 0; start < letters.length; start += size) {
      const rest = letters.toSpliced(start, size).join('').trim();
      if (rest) yield rest;
    }
  }
}

function* plainer(order: Order): Generator<Order> {
  for (const [key, value] of Object.entries(order) as [string, unknown][]) {
    if (optional.includes(key) && value !== undefined) yield { ...order, [key]: undefined };
    if (lists.includes(key) && Array.isArray(value) && value.length > 1) {
      for (const item of value) yield { ...order, [key]: [item] };
    }
    if (texts.includes(key) && typeof value === 'string')
      for (const text of shorter(value)) yield { ...order, [key]: text };
  }
}

function* simplerSteps(steps: OrderStep[]): Generator<OrderStep[]> {
  if (steps.length > 1) yield steps.slice(0, -1);
  const last = steps.at(-1);
  const first =
    last &&
    (last.follows || last.order.action !== 'new') &&
    suiteOfStandard(last.order.standard)?.asFirst?.(last.order);
  if (first) yield [{ order: first }];
  for (const [index, step] of steps.entries()) {
    for (const next of plainer(step.order)) yield steps.with(index, { ...step, order: next });
  }
}

/** A system must not be blamed for an order that no correct system could carry out. */
function canBeCarriedOut({ format, steps }: ProducerTrial, release: Release): boolean {
  try {
    const files = new Stage(release, format, {}).sendAll(steps);
    return steps.every((step, index) => {
      const order = orderOf(step, files[index - 1]);
      return (
        errorsIn(inspectOrdered(files[index]?.content ?? '', order, { release, strict: true }).findings).length === 0
      );
    });
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

/** Steps that the generators cannot take, such as from a reply to a new message, or from a sentence to one letter. */
export function* simplerTrials({ suite, format, steps }: ProducerTrial, release: Release): Generator<ProducerTrial> {
  for (const simpler of simplerSteps(steps)) {
    const trial = { suite, format, steps: simpler };
    if (canBeCarriedOut(trial, release)) yield trial;
  }
}
