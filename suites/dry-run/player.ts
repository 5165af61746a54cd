import type { Format } from '../../fhir/document.js';
import { findingOf } from '../../fhir/finding.js';
import { listOf } from '../../fhir/wording.js';
import type { Order } from '../../generators/order.js';
import { orderRules } from '../messaging/rules.js';
import { isUnsupported } from '../protocol.js';
import { withOlderPatch } from '../transports/older-patch.js';
import { type System, SystemError } from '../transports/system.js';
import type { DryRun } from './dry-run.js';
import type { Ending, Progress } from './progress.js';

/** Errors in a row after which the system is taken for dead, and the other cases are left undone. */
const deadAfter = 3;

interface PlayOptions {
  /** The server's FHIR base. */
  base: string;
  /** By default JSON, or XML for a system that writes only that. */
  format?: Format;
  signal?: AbortSignal;
  onCase?(done: number): void;
}

function declined({ optionalFeatures }: Progress): Ending {
  if (optionalFeatures.length > 0) {
    return { status: 'skip', message: `Optional, and not supported: ${listOf(optionalFeatures, 'or')}.` };
  }
  const message = 'The system answered "unsupported" in a case that needs only required features.';
  return { status: 'fail', message, findings: [findingOf(orderRules.supported, 'Bundle', message)] };
}

/** Plays the vendor's side of a dry-run: it fetches and posts over HTTP, and an adapter reads and writes the messages. */
class Player {
  readonly #system: System;
  readonly #options: PlayOptions;

  constructor(system: System, options: PlayOptions) {
    this.#system = system;
    this.#options = options;
  }

  async #request(path: string, format: Format, body?: string): Promise<string> {
    const { base, signal } = this.#options;
    const type = `application/fhir+${format}`;
    const headers = { accept: type, 'content-type': type, prefer: 'return=minimal' };
    const response = await fetch(`${base}/${path}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers,
      body,
      signal,
    });
    const text = await response.text();
    if (response.ok || response.status === 400 || response.status === 422) return text;
    throw new SystemError(`The server refused the system's message with status ${response.status}.`, text);
  }

  async #write(ig: string, order: Order): Promise<{ format: Format; content: string } | undefined> {
    for (const format of this.#options.format ? [this.#options.format] : (['json', 'xml'] as const)) {
      const reply = await this.#system.ask({ op: 'produce', ig, format, order });
      if (!isUnsupported(reply)) return { format, content: reply.content };
    }
    if (order.action !== 'acknowledge') return undefined;
    // A receiver writes its answers without being told to.
    const reply = await this.#system.ask({ op: 'receive', ...order.previous });
    return isUnsupported(reply) || !reply.content
      ? undefined
      : { format: order.previous.format, content: reply.content };
  }

  /** Says how the case ends, if the system declines it. */
  async play(progress: Progress): Promise<Ending | undefined> {
    const { steps } = progress.round;
    const onlyReceives = steps.every(({ kind }) => kind === 'fetch');
    for (const step of steps) {
      // A refused message leaves its step open, and the adapter would only write the same again.
      if (step !== progress.next) break;
      if (step.kind === 'send') {
        const written = await this.#write(progress.case.release.id, progress.orderFor(step));
        if (!written) return declined(progress);
        await this.#request('Bundle', written.format, written.content);
      } else {
        const { format = 'json' } = this.#options;
        const content = await this.#request(`Bundle/${step.message.id}`, format);
        if (onlyReceives && isUnsupported(await this.#system.ask({ op: 'receive', format, content }))) {
          return { status: 'skip', message: 'The system does not receive.' };
        }
      }
    }
    return undefined;
  }
}

/** Takes a system through every case. It ends early, leaving the rest undone, when it is stopped or the system is dead. */
export async function play(dryRun: DryRun, system: System, options: PlayOptions): Promise<void> {
  const player = new Player(withOlderPatch(system), options);
  let errors = 0;
  for (const [index, progress] of dryRun.cases.entries()) {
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
