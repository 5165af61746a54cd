import { randomUUID } from 'node:crypto';
import { accessSync, constants, realpathSync, type Stats, statSync } from 'node:fs';
import { readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf } from '../../io/file-system.js';
import { UserError } from '../../io/user-error.js';
import { isAnswer } from '../../profiles/catalogue/release.js';
import { isEnvelope, unwrapEnvelope } from '../../profiles/messaging/envelope/unwrap.js';
import { messageFrom } from '../messaging/inspect.js';
import type { AdapterReply, AdapterRequest, ReceiveRequest } from '../protocol.js';
import { decodeReply, replyOfBody, tailOf } from './reply.js';
import { type Patience, type System, SystemError, TimeoutError, tooLarge, type TransportOptions } from './system.js';

const pollMs = { first: 2, longest: 100 };
/** A file that cannot be read as FHIR may still be being written. */
const settleMs = 500;
/** Silence is believed after this many times the slowest answer so far. */
const silenceFactor = 3;
const shortestSilenceMs = 200;
const unfinishedName = /^\.|\.(tmp|part|partial)$/i;

function checkedFolder(path: string, name: string, mode: number): string {
  try {
    accessSync(path, mode);
    if (statSync(path).isDirectory()) return realpathSync(path);
  } catch (error) {
    throw new UserError(`Cannot use ${path} as the ${name}: ${causeOf(error)}.`);
  }
  throw new UserError(`The ${name}, ${path}, is not a folder.`);
}

function versionOf({ mtimeMs, size }: Stats): string {
  return `${mtimeMs}/${size}`;
}

/** The network's own word that an envelope arrived, which comes beside the receiver's answer. */
function isReceipt(text: string): boolean {
  return isEnvelope(text) && unwrapEnvelope(text).receipt === true;
}

/** A receiver that takes messages from one folder and leaves its answers in another. */
class Mailbox {
  /** Nothing in the outbox is moved or deleted, so each file is remembered as it was when it was read. */
  private readonly seen = new Map<string, string>();
  /** Header ids of messages that got no answer in time. An answer that comes later belongs to no other message. */
  private readonly unanswered = new Set<string>();
  private slowestMs?: number;
  private readonly inbox: string;
  private readonly outbox: string;
  private readonly options: TransportOptions;

  constructor(inbox: string, outbox: string, options: TransportOptions) {
    this.inbox = checkedFolder(inbox, 'inbox', constants.W_OK);
    this.outbox = checkedFolder(outbox, 'outbox', constants.R_OK);
    if (this.inbox === this.outbox) throw new UserError('The inbox and the outbox must be two folders.');
    this.options = options;
  }

  async exchange(request: ReceiveRequest, { mayBeSilent }: Patience): Promise<AdapterReply> {
    for (const [name, stats] of await this.newFiles()) this.seen.set(name, versionOf(stats));
    const { headerId = '', standard } = messageFrom(request.content) ?? {};
    this.unanswered.delete(headerId);
    const file = await this.deliver(request);
    const start = performance.now();
    const timeoutMs = this.options.timeoutSeconds * 1000;
    const silenceMs = Math.max(shortestSilenceMs, silenceFactor * (this.slowestMs ?? timeoutMs));
    try {
      const reply = await this.awaitAnswer(request, start + Math.min(timeoutMs, mayBeSilent ? silenceMs : Infinity));
      if (reply) this.slowestMs = Math.max(this.slowestMs ?? 0, performance.now() - start);
      // An answer to an answer is a fault whenever it comes, so that one is not passed over.
      else if (!isAnswer({ standard })) this.unanswered.add(headerId);
      if (reply) return reply;
      // Silence from a system that has neither answered anything nor taken the file says only that it is not running.
      const alive = this.slowestMs !== undefined || !(await stat(file).catch(() => undefined));
      if (mayBeSilent && alive) return { content: null };
      throw new TimeoutError(this.options);
    } catch (error) {
      await rm(file, { force: true });
      throw error;
    }
  }

  private async deliver({ content, format }: ReceiveRequest): Promise<string> {
    const name = `medcom-${randomUUID()}.${format}`;
    const draft = join(this.inbox, `.${name}.tmp`);
    try {
      await writeFile(draft, content, { flag: 'wx' });
      await rename(draft, join(this.inbox, name));
    } catch (error) {
      await rm(draft, { force: true });
      throw new UserError(`Cannot write to the inbox ${this.inbox}: ${causeOf(error)}.`);
    }
    return join(this.inbox, name);
  }

  private async newFiles(): Promise<[name: string, stats: Stats][]> {
    const names = await readdir(this.outbox).catch((error: unknown) => {
      throw new UserError(`Cannot read the outbox ${this.outbox}: ${causeOf(error)}.`);
    });
    return names.sort().flatMap((name): [string, Stats][] => {
      const stats = !unfinishedName.test(name) && statSync(join(this.outbox, name), { throwIfNoEntry: false });
      return stats && stats.isFile() && this.seen.get(name) !== versionOf(stats) ? [[name, stats]] : [];
    });
  }

  private async awaitAnswer(request: ReceiveRequest, deadline: number): Promise<AdapterReply | undefined> {
    let pauseMs = pollMs.first;
    do {
      await sleep(Math.min(pauseMs++, pollMs.longest), undefined, { signal: this.options.signal });
      for (const [name, stats] of await this.newFiles()) {
        if (stats.size > this.options.maxReplyBytes) throw new SystemError(tooLarge(this.options));
        // Windows refuses to read a file that another process is writing.
        const bytes = await readFile(join(this.outbox, name)).catch(() => undefined);
        if (!bytes) continue;
        const answer = messageFrom(bytes);
        if (!answer && Math.abs(Date.now() - stats.mtimeMs) < settleMs) continue;
        this.seen.set(name, versionOf(stats));
        if (answer ? this.unanswered.has(answer.response.identifier ?? '?') : isReceipt(String(bytes))) continue;
        try {
          return replyOfBody(decodeReply(bytes), request);
        } catch (error) {
          throw new SystemError((error as Error).message, tailOf(bytes));
        }
      }
    } while (performance.now() < deadline);
    return undefined;
  }
}

export function mailbox(inbox: string, outbox: string, options: TransportOptions): System {
  const folders = new Mailbox(inbox, outbox, options);
  return {
    name: `${inbox} → ${outbox}`,
    async ask<Request extends AdapterRequest>(request: Request, patience = {}): Promise<AdapterReply<Request>> {
      if (request.op !== 'receive') throw new UserError('Only a receiver has an inbox and an outbox.');
      return (await folders.exchange(request, patience)) as AdapterReply<Request>;
    },
    async close(): Promise<void> {},
  };
}
