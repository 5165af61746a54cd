import type { Adapter } from '../../suites/protocol.js';
import { produce } from './producer.js';
import { type Memory, newReceiver } from './receiver.js';
import { validate } from './validator.js';

/** A system that plays all three roles correctly. */
export function newReferenceSystem(memory?: Memory): Adapter {
  const receive = newReceiver(memory);
  return (request) => {
    if (request.op === 'produce') return produce(request);
    return request.op === 'receive' ? receive(request) : validate(request);
  };
}
