import type { Adapter, AdapterReply, AdapterRequest } from '../protocol.js';
import { tailOf } from './output.js';
import { checkedReply } from './reply.js';
import { type System, SystemError, type TransportOptions, withDeadline } from './system.js';

/** A function as the system. It gets a copy of each request, so it cannot change what it is judged by. */
export function inProcess(adapter: Adapter, name: string, options: TransportOptions): System {
  return {
    name,
    async ask<Request extends AdapterRequest>(request: Request): Promise<AdapterReply<Request>> {
      const reply = await withDeadline(options, async () => {
        try {
          return await adapter(structuredClone(request));
        } catch (error) {
          throw new SystemError(
            `The adapter threw ${String(error)}`,
            tailOf((error as Error | undefined)?.stack ?? ''),
          );
        }
      });
      return checkedReply(reply, request);
    },
    async close(): Promise<void> {},
  };
}
