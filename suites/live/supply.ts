import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../io/package-root.js';
import type { SystemRole } from '../protocol.js';
import { type DraftedCheck, prepareDraft } from './drafts.js';
import { casesIn } from './phases.js';
import { planSuite } from './plan.js';
import { prepare, type Prepared } from './prepare.js';
import type { Settings, SuiteOptions } from './settings.js';
import type { PlannedCheck, Suite } from './suite.js';
import { madeAhead } from './turns.js';

/** What a thread says after each check that it has made, and without a check when there are no more. */
export interface Made {
  check?: DraftedCheck;
  left: number;
  notSent: string[];
}

export interface MakerSetup {
  role: SystemRole;
  /** As JSON, which leaves out what cannot be copied. */
  options: string;
}

/** Enough to fill the wait for a large message. */
export const mostAhead = 48;

/** The scenarios that a suite opens with are quick to make, and are sent while the thread starts. */
export function* opening(checks: Iterable<PlannedCheck>): Generator<PlannedCheck> {
  for (const check of checks) {
    if (!('trial' in check)) return;
    yield check;
  }
}

export function* afterOpening(checks: Iterable<PlannedCheck>): Generator<PlannedCheck> {
  let isOpening = true;
  for (const check of checks) if (!(isOpening &&= 'trial' in check)) yield check;
}

function* after(count: number, checks: Iterable<PlannedCheck>): Generator<PlannedCheck> {
  let passed = 0;
  for (const check of checks) if (++passed > count) yield check;
}

/** A run's checks in their order, made while the system is at work. */
export class Supply {
  readonly #settings: Settings;
  #suite: Suite;
  #fromThread?: Made;
  #checks = 0;
  #cases = 0;

  constructor(settings: Settings, suite: Suite) {
    this.#settings = settings;
    this.#suite = suite;
  }

  /** A guess at how many cases the whole run sends. */
  total(): number {
    return this.#cases + (this.#fromThread?.left ?? this.#suite.checks.left());
  }

  notSent(): string[] {
    return this.#fromThread?.notSent ?? this.#suite.notSent?.() ?? [];
  }

  madeHere(checks: Iterable<PlannedCheck> = this.#suite.checks): AsyncGenerator<Prepared> {
    return madeAhead(checks, (planned) => this.#counted(prepare(planned, this.#settings.seed)), mostAhead);
  }

  /** The same checks, most of them from another thread. `options` are those that the suite was planned with. */
  async *madeInThread(options: SuiteOptions): AsyncGenerator<Prepared> {
    const { role, seed } = this.#settings;
    const workerData: MakerSetup = { role, options: JSON.stringify({ ...options, seed, signal: undefined }) };
    const worker = new Worker(packagePath('dist/maker.js'), { workerData });
    worker.on('error', () => undefined);
    const messages: AsyncIterable<Made[]> = on(worker, 'message', { close: ['exit'] });
    try {
      yield* this.madeHere(opening(this.#suite.checks));
      for await (const made of untilFailure(messages)) {
        this.#fromThread = made;
        if (!made.check) return;
        worker.postMessage('taken');
        yield this.#counted(prepareDraft(made.check, this.#settings));
      }
    } finally {
      await worker.terminate();
    }
    // What stopped the thread is met here too, and in its turn, unless it was the thread's own trouble.
    [this.#suite, this.#fromThread] = [planSuite(this.#settings), undefined];
    yield* this.madeHere(after(this.#checks, this.#suite.checks));
  }

  #counted(prepared: Prepared): Prepared {
    this.#checks++;
    this.#cases += casesIn(prepared.planned);
    return prepared;
  }
}

async function* untilFailure(messages: AsyncIterable<Made[]>): AsyncGenerator<Made> {
  try {
    for await (const made of messages) yield* made;
  } catch {
    // The caller goes on without the thread.
  }
}
