import { type Format, writeResource } from '../fhir/document.js';
import type { Resource } from '../fhir/value.js';
import { freshStamp, type Stamp } from '../generators/building/stamp.js';
import { resend } from '../generators/messaging/frame.js';
import { messageFrom } from '../suites/messaging/inspect.js';
import type { AdapterReply, WaitRequest } from '../suites/protocol.js';

/** What a sender does with a message that is under way. The faulty senders each change one part. */
export interface SenderPolicy {
  /** Whether an answer ends the message's way. */
  isFinal(code: string): boolean;
  mostResends: number;
  resend(message: Resource, stamp: Stamp): Resource;
}

export const correctPolicy: SenderPolicy = { isFinal: (code) => code !== 'transient-error', mostResends: 3, resend };

const patienceMs = 30 * 60_000;

interface Pending {
  message: Resource;
  format: Format;
  dueAt: number;
  resends: number;
}

/** Keeps each message until it is answered, and resends it by a clock that the kit moves. */
export class Sender {
  readonly #pending = new Map<string | undefined, Pending>();
  readonly #policy: SenderPolicy;
  /** Unset until the first "wait", so that a run of another role keeps no messages. */
  #aheadMs?: number;

  constructor(policy: SenderPolicy = correctPolicy) {
    this.#policy = policy;
  }

  get #now(): number {
    return Date.now() + (this.#aheadMs ?? 0);
  }

  stamp(): Stamp {
    return { ...freshStamp(), time: new Date(this.#now).toISOString(), references: 'absolute' };
  }

  sent(content: string, format: Format): void {
    const message = this.#aheadMs === undefined ? undefined : messageFrom(content);
    if (message)
      this.#pending.set(message.headerId, {
        message: message.bundle,
        format,
        dueAt: this.#now + patienceMs,
        resends: 0,
      });
  }

  answered(content: string): void {
    const { identifier, code } = (this.#pending.size > 0 && messageFrom(content)?.response) || {};
    const pending = code === undefined ? undefined : this.#pending.get(identifier);
    if (pending && code !== undefined && this.#policy.isFinal(code)) this.#pending.delete(identifier);
    else if (pending) pending.dueAt = this.#now;
  }

  wait(seconds: number): AdapterReply<WaitRequest> {
    this.#aheadMs = (this.#aheadMs ?? 0) + seconds * 1000;
    const { mostResends, resend: again } = this.#policy;
    const due = [...this.#pending.values()].find(({ dueAt, resends }) => dueAt <= this.#now && resends < mostResends);
    if (!due) return { content: null };
    Object.assign(due, { dueAt: this.#now + patienceMs, resends: due.resends + 1 });
    return { content: writeResource(again(due.message, this.stamp()), due.format) };
  }
}
