import { limits } from '../../io/limits.js';
import { UserError } from '../../io/user-error.js';
import { defaultTimeoutSeconds } from '../live/defaults.js';
import type { Adapter, AdapterReply, AdapterRequest } from '../protocol.js';
import { httpEndpoint } from './http.js';
import { longLivedCommand } from './long-lived.js';
import { mailbox } from './mailbox.js';
import { onceAFileCommand } from './once-a-file.js';
import { checkedReply, tailOf } from './reply.js';
import { type HttpTarget, type System, SystemError, type TransportOptions, withDeadline } from './system.js';

import type { AnyOrder } from '../../generators/order.js';

/** A function as the system. It gets a copy of each request, so it cannot change what it is judged by. */
function inProcess(adapter: Adapter, name: string, options: TransportOptions): System {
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

/** How to reach the system under test. */
export type Target<Ordered = AnyOrder> =
  { command: string } | HttpTarget | { inbox: string; outbox: string } | { adapter: Adapter<Ordered>; name?: string };

/** A longer timer would overflow, and fire at once. */
const longestTimeoutSeconds = 2_000_000;

export function openSystem(target: Target, given: Partial<TransportOptions> = {}): System {
  const options = {
    timeoutSeconds: Math.min(given.timeoutSeconds ?? defaultTimeoutSeconds, longestTimeoutSeconds),
    maxReplyBytes: given.maxReplyBytes ?? limits.messageBytes,
    signal: given.signal,
    onNote: given.onNote,
  };
  if ('adapter' in target) return inProcess(target.adapter, target.name ?? 'a function', options);
  if ('url' in target) return httpEndpoint(target, options);
  if ('inbox' in target) return mailbox(target.inbox, target.outbox, options);
  if (!target.command?.trim()) throw new UserError('The command is empty.');
  return (target.command.includes('{file}') ? onceAFileCommand : longLivedCommand)(target.command, options);
}
