import { plainDocumentOrder } from '../../generators/document/orders.js';
import { withAuthors } from '../../generators/messaging/authors.js';
import type { Pins } from '../../generators/options.js';
import type { DocumentOrder } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { documentSuiteOf } from '../standards.js';

export interface StagedScenario {
  id: string;
  what: string;
  orders(): DocumentOrder[];
}

export function documentScenariosOf(release: Release, pins: Pins = {}): StagedScenario[] {
  return (documentSuiteOf(release.standard?.name)?.scenarios() ?? []).map(({ id, what, orders }) => ({
    id,
    what,
    orders: () => orders(plainDocumentOrder(release, pins)).map((order) => withAuthors(order, release, pins.author)),
  }));
}
