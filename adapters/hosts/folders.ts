import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Adapter } from '../../suites/protocol.js';
import { requestOf } from './request.js';

const pollMs = 5;

/** Takes each message that the kit puts in the inbox, and leaves its Acknowledgement in the outbox. */
export async function serveFolders(
  adapter: Adapter,
  inbox: string,
  outbox: string,
  signal?: AbortSignal,
): Promise<void> {
  while (!signal?.aborted) {
    for (const name of readdirSync(inbox).filter((file) => /^medcom-.*\.(json|xml)$/.test(file))) {
      const reply = await adapter(requestOf('receiver', readFileSync(join(inbox, name), 'utf8')));
      rmSync(join(inbox, name), { force: true });
      if (!('content' in reply) || reply.content === null) continue;
      writeFileSync(join(outbox, `${name}.tmp`), reply.content);
      renameSync(join(outbox, `${name}.tmp`), join(outbox, name));
    }
    await sleep(pollMs);
  }
}
