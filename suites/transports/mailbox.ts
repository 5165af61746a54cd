import { randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf } from '../../io/file-system.js';
import { UserError } from '../../io/user-error.js';
import type { AdapterReply, AdapterRequest, ReceiveRequest } from '../protocol.js';
import { Outbox, type OutboxFile } from './outbox.js';
import { type Letter, letterOf, Pairing } from './pairing.js';
import { decodeReply, replyOfBody, tailOf } from './reply.js';
import { type Asking, type System, SystemError, TimeoutError, tooLarge, type TransportOptions } from './system.js';

const pollMs = { first: 2, longest: 100 };

function checkedFolder(path: string, name: string, mode: number): string {
  try {
    accessSync(path, mode);
    if (statSync(path).isDirectory()) return realpathSync(path);
  } catch (error) {
    throw new UserError(`Cannot use ${path} as the ${name}: ${causeOf(error)}.`);
  }
  throw new UserError(`The ${name}, ${path}, is not a folder.`);
}

/** The real paths of a system's inbox and outbox. */
export function checkedFolders(inbox: string, outbox: string): [inbox: string, outbox: string] {
  const [messages, answers] = [
    checkedFolder(inbox, 'inbox', constants.W_OK),
    checkedFolder(outbox, 'outbox', constants.R_OK),
  ];
  if (messages === answers) throw new UserError('The inbox and the outbox must be two folders.');
  return [messages, answers];
}

/** Where a file is written before it gets its name, so that it appears whole or not at all. */
export function draftOf(inbox: string, name: string): string {
  return join(inbox, `.${name}.tmp`);
}

export function inboxFault(inbox: string, error: unknown): UserError {
  return new UserError(`Cannot write to the inbox ${inbox}: ${causeOf(error)}.`);
}

function leaveIn(inbox: string, name: string, content: string): void {
  const draft = draftOf(inbox, name);
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    renameSync(draft, join(inbox, name));
  } catch (error) {
    rmSync(draft, { force: true });
    throw inboxFault(inbox, error);
  }
}

function replyIn({ bytes }: OutboxFile, request: ReceiveRequest, options: TransportOptions): AdapterReply {
  if (!bytes) throw new SystemError(tooLarge(options));
  try {
    return replyOfBody(decodeReply(bytes), request);
  } catch (error) {
    if (error instanceof SystemError) error.output = tailOf(bytes);
    throw error;
  }
}

/** A receiver that takes messages from one folder and leaves its answers in another. */
class Mailbox {
  private readonly inbox: string;
  private readonly outbox: Outbox;
  private readonly pairing: Pairing;
  private readonly options: TransportOptions;
  /** Whether the receiver removes what it has read, so that a file in the inbox is one that it has not got to. */
  private takesFiles: boolean = false;

  constructor(inbox: string, outbox: string, options: TransportOptions) {
    const [messages, answers] = checkedFolders(inbox, outbox);
    this.inbox = messages;
    this.outbox = new Outbox(answers, options);
    this.pairing = new Pairing(options);
    this.options = options;
  }

  async exchange(request: ReceiveRequest, asking: Asking): Promise<AdapterReply> {
    const letter = letterOf(request.content, randomUUID(), asking);
    const name = `medcom-${letter.tag}.${request.format}`;
    const file = join(this.inbox, name);
    while (this.pairing.clashes(letter)) await this.pause(pollMs.longest);
    // What is there before the message is no answer to it.
    this.look();
    this.pairing.await(letter);
    try {
      leaveIn(this.inbox, name, request.content);
      const answer = await this.awaitAnswer(letter, file);
      this.takesFiles ||= !existsSync(file);
      return answer ? replyIn(answer, request, this.options) : { content: null };
    } catch (error) {
      await rm(file, { force: true });
      throw error;
    } finally {
      this.pairing.giveUp(letter);
    }
  }

  private look(): void {
    for (const file of this.outbox.newFiles()) this.pairing.take(file);
  }

  private pause(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.options.signal });
  }

  /** Nothing, for a silence that may be the right answer. */
  private async awaitAnswer(letter: Letter, file: string): Promise<OutboxFile | undefined> {
    const deadline = performance.now() + this.options.timeoutSeconds * 1000;
    let quietSince = performance.now();
    for (let pauseMs = pollMs.first; ; pauseMs = Math.min(pauseMs + 1, pollMs.longest)) {
      await this.pause(pauseMs);
      const now = performance.now();
      const isTaken = !existsSync(file);
      if (this.takesFiles && !isTaken) quietSince = now;
      const isOver = now >= deadline || (letter.mayBeSilent === true && now - quietSince >= this.pairing.silenceMs);
      // One look serves all the messages that wait.
      if (isOver || now - this.outbox.lookedAt >= pauseMs / 2) this.look();
      if (!letter.answer) this.pairing.settleForStray(letter, isOver);
      if (letter.answer) return letter.answer;
      if (letter.isInDoubt) throw new SystemError('The outbox got a file that is no message.');
      if (!isOver) continue;
      // Silence from a system that has neither answered anything nor taken the file says only that it is not running.
      if (letter.mayBeSilent && (this.pairing.hasHeard || isTaken)) return undefined;
      throw new TimeoutError(this.options);
    }
  }
}

export function mailbox(inbox: string, outbox: string, options: TransportOptions): System {
  const folders = new Mailbox(inbox, outbox, options);
  return {
    name: `${inbox} → ${outbox}`,
    async ask<Request extends AdapterRequest>(request: Request, asking = {}): Promise<AdapterReply<Request>> {
      if (request.op !== 'receive') throw new UserError('Only a receiver has an inbox and an outbox.');
      if (request.document)
        throw new UserError('A document gets no answer in an outbox. Reach a consumer with --command or --url.');
      return (await folders.exchange(request, asking)) as AdapterReply<Request>;
    },
    async close(): Promise<void> {},
  };
}
