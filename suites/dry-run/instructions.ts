import type { Attachment } from '../../generators/domain.js';
import type { Order } from '../../generators/order.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { standardNamed } from '../../profiles/standards.js';
import { suiteOfStandard } from '../standards.js';
import type { Step } from './case.js';

/** One thing for a user to enter. */
export interface Entry {
  label: string;
  value: string;
  file?: Attachment;
}

function actionOf(order: Order): string {
  const actions: Partial<Record<Order['action'], string>> = {
    reply: 'Send a reply',
    forward: 'Send a forward',
    modify: 'Correct it',
    retract: 'Cancel it',
  };
  return (
    suiteOfStandard(order.standard)?.heading?.(order) ??
    actions[order.action] ??
    `Send a new ${standardNamed(order.standard)?.title}`
  );
}

/** What to do in a step, in a few words. */
export function headingOf(step: Step): string {
  return step.kind === 'send'
    ? actionOf(step.order)
    : `Fetch the ${readMessage(step.message)?.standard?.title ?? 'message'}`;
}

/** What a user enters to carry out an order. What is not listed is the user's own choice. */
export function entriesOf(order: Order): Entry[] {
  const rows = suiteOfStandard(order.standard)?.entries(order) ?? [];
  return rows.flatMap(([label, value, file]) => (value ? { label, value, file } : []));
}
