import type { Arbitrary } from 'fast-check';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { sample } from '../arbitraries/basics.js';
import type { PlannedMessage } from '../messaging/plan.js';
import { plans } from '../messaging/threads.js';
import type { InstanceOptions, Pins } from '../options.js';
import type { DocumentOrder } from '../order.js';
import { isDocumentOrder } from '../standards.js';

export function orderIn([planned]: PlannedMessage[]): DocumentOrder {
  if (planned && isDocumentOrder(planned.order)) return planned.order;
  throw new UserError(`${planned?.release.id} defines no document.`);
}

/** Random orders for a release's document. They honour the pins, but for the receiver, which a document lacks. */
export function documentOrders(release: Release, options: InstanceOptions = {}): Arbitrary<DocumentOrder> {
  if (!release.document) throw new UserError(`${release.id} defines no document.`);
  return plans(release, options).map(orderIn);
}

/** The plainest order of a release, the same every time. It has no `updated`, so its content is changed now. */
export function plainDocumentOrder(release: Release, pins: Pins = {}): DocumentOrder {
  const { updated: _, ...order } = sample(documentOrders(release, { ...pins, detail: 'minimal' }), 1);
  return order;
}
