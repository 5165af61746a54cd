import { firstString } from '../../fhir/select.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { isAnswer } from '../../profiles/catalogue/release.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import type { OutboxFile } from './outbox.js';
import type { Asking, TransportOptions } from './system.js';

const anyUuid = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
/** Silence is believed after this many times the slowest answer so far. */
const silenceFactor = 3;
const shortestSilenceMs = 200;

const notes = {
  foreign: 'The outbox got files that answer no message of this run. They were passed over.',
  late: 'Some answers came after the kit had stopped waiting for them, and were not judged.',
};

/** A message in the inbox, and what has come for it. */
export interface Letter extends Asking {
  headerId?: string;
  /** It is itself an answer, and must get none. */
  isAnswer: boolean;
  /** What is in the name of its file. An answer may repeat it. */
  tag: string;
  /** The ids by which an answer gives away what it is for, when its `response.identifier` is wrong. */
  marks: string[];
  sentAt: number;
  answer?: OutboxFile;
  /** A file came that is no message, and it cannot be told for which of the waiting ones. */
  isInDoubt?: boolean;
}

export function letterOf(content: string, tag: string, asking: Asking): Letter {
  const { resource, text } = readUnwrapped(content);
  const message = readMessage(resource);
  const headerId = message?.headerId;
  // The other ids in a sound message may be those of its thread.
  const ids = headerId && !asking.mayBeSilent ? `${headerId} ${firstString(resource, 'id')}` : text;
  const marks = [...new Set(ids.toLowerCase().match(anyUuid))];
  return { ...asking, headerId, isAnswer: isAnswer(message ?? {}), tag, marks, sentAt: performance.now() };
}

/** Tells which message each file in the outbox answers, whenever it comes. */
export class Pairing {
  private readonly waiting = new Set<Letter>();
  private readonly unanswered = new Set<Letter>();
  /** Files that name no message. Each is another's, unless a message that must be answered gets nothing else. */
  private strays: { file: OutboxFile; seenAt: number }[] = [];
  /** Whether strays are all that the receiver has given, so that a better answer is not worth the whole timeout. */
  private onlyStrays?: boolean;
  private slowestMs?: number;
  private readonly options: TransportOptions;

  constructor(options: TransportOptions) {
    this.options = options;
  }

  get hasHeard(): boolean {
    return this.slowestMs !== undefined;
  }

  /** How long to wait before it is believed that nothing more will come. */
  get silenceMs(): number {
    return Math.max(shortestSilenceMs, silenceFactor * (this.slowestMs ?? Infinity));
  }

  /** The answers to two messages with one id could not be told apart. */
  clashes({ headerId }: Letter): boolean {
    return headerId !== undefined && [...this.waiting].some((other) => other.headerId === headerId);
  }

  await(letter: Letter): void {
    letter.sentAt = performance.now();
    this.waiting.add(letter);
  }

  /** Ends the wait, if no answer has. */
  giveUp(letter: Letter): void {
    if (this.waiting.delete(letter)) this.unanswered.add(letter);
    const oldest = Math.min(...[...this.waiting].map(({ sentAt }) => sentAt));
    if (this.strays.some(({ seenAt }) => seenAt < oldest)) this.options.onNote?.(notes.foreign);
    this.strays = this.strays.filter(({ seenAt }) => seenAt >= oldest);
  }

  take(file: OutboxFile): void {
    const id = file.message?.response.identifier;
    const letters = [...this.waiting, ...this.unanswered];
    const text = (file.message ? JSON.stringify(file.message.bundle) : String(file.bytes)).toLowerCase();
    const letter =
      letters.find(({ headerId }) => id !== undefined && headerId === id) ??
      letters.find(({ tag }) => file.name.includes(tag)) ??
      letters.find(({ marks }) => marks.some((mark) => text.includes(mark)));
    if (letter) return this.pair(letter, file);
    // An unreadable message may be refused late, with an id that is made up.
    const owed = file.message?.response.code !== 'ok' && [...this.unanswered].findLast(({ headerId }) => !headerId);
    const [only, ...others] = this.waiting;
    if (!file.message && only && !owed) {
      if (others.length === 0) this.pair(only, file);
      else for (const one of this.waiting) one.isInDoubt = true;
    } else if (owed && [...this.waiting].every(({ headerId }) => headerId)) this.unanswered.delete(owed);
    else this.strays.push({ file, seenAt: performance.now() });
  }

  /** Gives a message that has waited long enough the first stray that came after it: an answer with a wrong id. */
  settleForStray(letter: Letter, isOverdue: boolean): void {
    const stray = this.strays.find(({ file, seenAt }) => seenAt >= letter.sentAt && this.mayAnswer(file, letter));
    if (!stray || !(isOverdue || (this.onlyStrays && performance.now() - letter.sentAt > this.silenceMs))) return;
    this.strays = this.strays.filter((other) => other !== stray);
    if (!letter.mayBeSilent) this.onlyStrays ??= true;
    this.hand(letter, stray.file);
  }

  /** Where silence is right too, another's answer must not fail the message. A refusal of an unreadable one cannot. */
  private mayAnswer({ message }: OutboxFile, { mayBeSilent, headerId }: Letter): boolean {
    if (!mayBeSilent || this.onlyStrays) return true;
    const { code, identifier } = message?.response ?? {};
    return !headerId && code !== undefined && (code !== 'ok' || !identifier);
  }

  private pair(letter: Letter, file: OutboxFile): void {
    this.onlyStrays = false;
    if (!this.unanswered.delete(letter)) return this.hand(letter, file);
    this.measure(letter, file);
    // An answer to an answer is a fault whenever it comes, so it fails the trial if that still goes on.
    const next = letter.isAnswer && [...this.waiting].find(({ trial }) => trial === letter.trial);
    if (next) this.hand(next, file);
    else this.options.onNote?.(notes.late);
  }

  private hand(letter: Letter, file: OutboxFile): void {
    letter.answer = file;
    this.waiting.delete(letter);
    this.measure(letter, file);
  }

  private measure({ sentAt }: Letter, { cameAt }: OutboxFile): void {
    this.slowestMs = Math.max(this.slowestMs ?? 0, cameAt - sentAt);
  }
}
