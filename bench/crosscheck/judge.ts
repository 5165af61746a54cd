import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { isUnsupported, type ValidateRequest } from '../../suites/protocol.js';
import { openSystem } from '../../suites/transports/open.js';
import type { System } from '../../suites/transports/system.js';
import { builtHapiCommand, hapiTimeoutSeconds } from '../peers/hapi.js';

/** An issue as adapters/hapi gives it. Its parsers' issues have no `messageId`. */
export interface Issue {
  severity: string;
  location?: string;
  message: string;
  messageId?: string;
}

/** `unsupported` means that the validator crashed. */
export type Answer = { valid: boolean; issues: Issue[] } | { unsupported: true };

export interface JudgeOptions {
  /** Starts the validator. By default adapters/hapi is built and started. */
  command?: string;
  /** A file of earlier answers, which new ones are added to. */
  cache?: string;
}

type Question = Omit<ValidateRequest, 'op'>;

function keyOf({ ig, profile, format, content }: Question): string {
  return createHash('sha256')
    .update(JSON.stringify([ig, profile, format, content]))
    .digest('hex');
}

function readCache(file: string | undefined): Map<string, Answer> {
  const lines = file !== undefined && existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  // What follows the last line break is nothing, or a line that was cut off.
  return new Map(lines.slice(0, -1).map((line) => JSON.parse(line) as [string, Answer]));
}

/** HL7's validator. It is started by the first question that the cache cannot answer. */
export class Judge {
  readonly #options: JudgeOptions;
  readonly #answers: Map<string, Answer>;
  #system: System | undefined;

  constructor(options: JudgeOptions) {
    this.#options = options;
    this.#answers = readCache(options.cache);
  }

  async ask(question: Question): Promise<Answer> {
    return this.#answers.get(keyOf(question)) ?? this.askAfresh(question);
  }

  /** A later line of the cache replaces an earlier one. */
  async askAfresh(question: Question): Promise<Answer> {
    const { ig, profile, format, content } = question;
    const { command, cache } = this.#options;
    this.#system ??= openSystem({ command: command ?? builtHapiCommand() }, { timeoutSeconds: hapiTimeoutSeconds });
    const reply = await this.#system.ask({ op: 'validate', ig, profile, format, content });
    const answer: Answer = isUnsupported(reply)
      ? reply
      : { valid: reply.valid, issues: (reply.issues as Issue[]).filter(({ severity }) => severity !== 'information') };
    if (cache !== undefined) appendFileSync(cache, `${JSON.stringify([keyOf(question), answer])}\n`);
    return answer;
  }

  async close(): Promise<void> {
    await this.#system?.close();
  }
}
