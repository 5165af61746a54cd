import type { Breaker } from '../breaker.js';
import { careCommunicationBreakers } from './carecommunication.js';
import { coreInvariantBreakers } from './core.js';
import { messageInvariantBreakers } from './messages.js';
import { valueInvariantBreakers } from './values.js';

/** A key may mean different things in different releases, so not every breaker fits every release that has its rule. */
export const invariantBreakers: Breaker[] = [
  ...valueInvariantBreakers,
  ...coreInvariantBreakers,
  ...messageInvariantBreakers,
  ...careCommunicationBreakers,
];
