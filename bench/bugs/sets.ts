import type { Bug } from './bug.js';
import { producers as firstProducers } from './first/producers.js';
import { receivers as firstReceivers } from './first/receivers.js';
import { producers as secondProducers } from './second/producers.js';
import { receivers as secondReceivers } from './second/receivers.js';
import { producers as thirdProducers } from './third/producers.js';
import { receivers as thirdReceivers } from './third/receivers.js';

/** Dealt at random from one pool, theme by theme, so that the sets are about equally hard. */
export const sets = {
  first: [...firstReceivers, ...firstProducers],
  second: [...secondReceivers, ...secondProducers],
  third: [...thirdReceivers, ...thirdProducers],
} satisfies Record<string, Bug[]>;
