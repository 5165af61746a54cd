import type { FaultySystem } from './faulty-system.js';
import { faultyProducers } from './producers.js';
import { faultyReceivers } from './receivers.js';
import { faultyValidators } from './validators.js';

export const faultySystems: FaultySystem[] = [...faultyProducers, ...faultyReceivers, ...faultyValidators];
