import { type IncomingMessage, request } from 'node:http';
import { text as textOf } from 'node:stream/consumers';
import type { Format } from '../../fhir/document.js';
import { findingOf } from '../../fhir/finding.js';
import { listOf } from '../../fhir/wording.js';
import type { MessageFile } from '../../generators/domain.js';
import type { AnyOrder } from '../../generators/order.js';
import { orderRules, stepRule, type SuiteRule } from '../messaging/rules.js';
import { isUnsupported } from '../protocol.js';
import { withOlderPatch } from '../transports/older-patch.js';
import { type System, SystemError } from '../transports/system.js';
import type { FetchMove, SendMove } from './case.js';
import type { DryRun } from './dry-run.js';
import type { Ending, Progress } from './progress.js';

/** Errors in a row after which the system is taken for dead, and the other cases are left undone. */
const deadAfter = 3;
/** How far a sender's clock is moved at a time while a resend is awaited, and how often. */
const resendWait = { seconds: 31 * 60, times: 4 };

interface PlayOptions {
  /** The server's FHIR base. */
  base: string;
  /** By default JSON, or XML for a system that writes only that. A protocol's messages come in both. */
  format?: Format;
  /** The protocol was not asked for, so a system need only do what the producer suite demands. */
  isLenient?: boolean;
  signal?: AbortSignal;
  onCase?(done: number): void;
}

function failed(rule: SuiteRule, message: string): Ending {
  return { status: 'fail', message, findings: [findingOf(rule, 'Bundle', message)] };
}

/** Plays the vendor's side of a dry-run: it fetches and posts over HTTP, and an adapter reads and writes the messages. */
class Player {
  readonly #system: System;
  readonly #options: PlayOptions;
  /** What the system answered to the last message that it was handed. */
  #answer: MessageFile | undefined;

  constructor(system: System, options: PlayOptions) {
    this.#system = system;
    this.#options = options;
  }

  async #request(path: string, format: Format, body?: string): Promise<string> {
    const { base, signal } = this.#options;
    const type = `application/fhir+${format}`;
    const headers = { accept: type, 'content-type': type, prefer: 'return=minimal' };
    // Not `fetch`, which refuses some ports, and asks for a TCP keep-alive that Wine refuses.
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      const method = body === undefined ? 'GET' : 'POST';
      request(`${base}/${path}`, { method, headers, signal, agent: false }, resolve).on('error', reject).end(body);
    });
    const text = await textOf(response);
    const { statusCode = 500 } = response;
    if (statusCode < 300 || statusCode === 400 || statusCode === 422) return text;
    throw new SystemError(`The server refused the system's message with status ${statusCode}.`, text);
  }

  async #write(ig: string, order: AnyOrder): Promise<MessageFile | undefined> {
    for (const format of this.#options.format ? [this.#options.format] : (['json', 'xml'] as const)) {
      const reply = await this.#system.ask({ op: 'produce', ig, format, order });
      if (!isUnsupported(reply)) return { format, content: reply.content };
    }
    if (!('code' in order) || order.code === 'transient-error') return undefined;
    // A receiver writes its answers without being told to.
    const reply = await this.#system.ask({ op: 'receive', ...order.previous });
    return isUnsupported(reply) || !reply.content
      ? undefined
      : { format: order.previous.format, content: reply.content };
  }

  #declined({ round: { optional }, case: { section } }: Progress): Ending {
    if (optional.length > 0)
      return { status: 'skip', message: `Optional, and not supported: ${listOf(optional, 'or')}.` };
    if (section && (this.#options.isLenient || section.side === 'receive'))
      return { status: 'skip', message: 'The adapter answered "unsupported", so do this section by hand.' };
    return failed(
      orderRules.supported,
      'The system answered "unsupported" in a case that needs only required features.',
    );
  }

  async #resent({ messages }: Progress): Promise<MessageFile | undefined> {
    const wanted = messages.findLast(({ byKit }) => !byKit);
    for (let waits = 0; waits < resendWait.times;) {
      const reply = await this.#system.ask({ op: 'wait', seconds: waits === 0 ? 1 : resendWait.seconds });
      const content = isUnsupported(reply) ? null : reply.content;
      if (content && wanted && !messages.some(({ file }) => file.content === content))
        return { format: wanted.file.format, content };
      waits++;
    }
    return undefined;
  }

  async #consume({ isToBeRefused = false }: FetchMove, format: Format, content: string): Promise<Ending> {
    const reply = await this.#system.ask({ op: 'receive', document: true, format, content });
    if (isUnsupported(reply)) return { status: 'skip', message: 'The system does not receive.' };
    if ((reply.accepted === true) !== isToBeRefused) return { status: 'pass' };
    return failed(
      stepRule,
      isToBeRefused ? 'The system accepted the invalid document.' : 'The system refused the document.',
    );
  }

  async #fetch(progress: Progress, move: FetchMove): Promise<Ending | undefined> {
    const { handout, round, position } = progress;
    const format = this.#options.format ?? (progress.case.section && handout?.file.format) ?? 'json';
    const content = await this.#request(`Bundle/${encodeURIComponent(String(handout?.bundle.id))}`, format);
    if (progress.case.release.document) return this.#consume(move, format, content);
    const next = round.moves[position + 1];
    const unordered = next?.kind === 'send' ? next.isUnordered : undefined;
    // No message can make a system break down, so that answer is asked for by order.
    const order = unordered === 'answer' ? progress.order : undefined;
    if (!move.isDelivered || (order && 'code' in order && order.code === 'transient-error')) return undefined;
    const reply = await this.#system.ask({ op: 'receive', format, content }, { mayBeSilent: unordered !== 'answer' });
    if (isUnsupported(reply)) return { status: 'skip', message: 'The system does not receive.' };
    const answer = reply.content ? { format, content: reply.content } : undefined;
    if (unordered === 'answer' && !answer) return failed(stepRule, 'The system gave the message no answer.');
    if (unordered === 'answer' || unordered === 'again') this.#answer = answer;
    else if (answer && progress.case.section) await this.#request('$process-message', format, answer.content);
    return undefined;
  }

  async #send(
    progress: Progress,
    { release = progress.case.release, isUnordered }: SendMove,
    order: AnyOrder,
  ): Promise<Ending | undefined> {
    const written =
      this.#answer ?? (await (isUnordered === 'again' ? this.#resent(progress) : this.#write(release.id, order)));
    this.#answer = undefined;
    if (!written)
      return isUnordered === 'again' ? failed(stepRule, 'The message was not sent again.') : this.#declined(progress);
    if (!written.content.trim()) return failed(stepRule, 'The system answered with nothing.');
    await this.#request('Bundle', written.format, written.content);
    return undefined;
  }

  /** An adapter from before "wait" may do anything with it. */
  async #hasClock(): Promise<boolean> {
    try {
      return !isUnsupported(await this.#system.ask({ op: 'wait', seconds: 0 }));
    } catch (error) {
      if (error instanceof SystemError) return false;
      throw error;
    }
  }

  /** Says how the case ends, if the system declines it. */
  async play(progress: Progress): Promise<Ending | undefined> {
    const { moves } = progress.round;
    this.#answer = undefined;
    if (this.#options.isLenient && progress.case.section?.isBeyondOrders)
      return { status: 'skip', message: 'An adapter plays this section only with --role.' };
    if (moves.some((move) => move.kind === 'send' && move.isUnordered === 'again') && !(await this.#hasClock())) {
      return { status: 'skip', message: 'The adapter does not take "wait", so do this section by hand.' };
    }
    for (const move of moves.slice(progress.position)) {
      // A refused message leaves its move open, and the adapter would only write the same again.
      if (move !== progress.next) break;
      const { order } = progress;
      const ending = await (move.kind === 'fetch'
        ? this.#fetch(progress, move)
        : order && this.#send(progress, move, order));
      if (ending) return ending;
    }
    return undefined;
  }
}

/** Takes a system through every case. It ends early, leaving the rest undone, when it is stopped or the system is dead. */
export async function play(dryRun: DryRun, system: System, options: PlayOptions): Promise<void> {
  const player = new Player(withOlderPatch(system), options);
  let errors = 0;
  for (const [index, progress] of dryRun.cases.entries()) {
    if (!progress.next) continue;
    dryRun.select(progress.case.id);
    try {
      progress.ending = await player.play(progress);
      errors = 0;
    } catch (error) {
      if (options.signal?.aborted) return;
      if (!(error instanceof SystemError)) throw error;
      progress.ending = { status: 'error', message: error.message, output: error.output || undefined };
      if (++errors === deadAfter) return;
    }
    options.onCase?.(index + 1);
  }
}
