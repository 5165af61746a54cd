import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/release.js';
import type { Message } from '../reading/message.js';
import type { UsedIds } from '../trial.js';

/** A message beside what it was made from. */
export interface Comparison<Kind extends Order> {
  order: Kind;
  message: Message;
  previous?: Message;
  release: Release;
  usedIds: UsedIds;
}
