import type { Arbitrary } from 'fast-check';
import { UserError } from '../../io/user-error.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { PlannedMessage } from '../messaging/plan.js';
import { plans } from '../messaging/threads.js';
import type { InstanceOptions } from '../options.js';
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
