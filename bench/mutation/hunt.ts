import { type ChildProcess, fork } from 'node:child_process';
import { packagePath } from '../../io/package-root.js';
import type { Job, Outcome } from './worker.js';

/** A test file as it runs with no mutant. */
interface Baseline {
  file: string;
  cpuMs: number;
  limitMs: number;
  reached: Set<number>;
}

const lastTest = Number.MAX_SAFE_INTEGER;

function reachedIn({ reached = [] }: Outcome): Set<number> {
  return new Set(reached.flatMap(([, mutants]) => mutants));
}

/** Finds the mutants that the tests kill, in one process that is replaced when a mutant ends it. */
export class Hunt {
  /** The test file that killed each. */
  readonly killed = new Map<number, string>();
  readonly #bundle: string;
  #worker: ChildProcess | undefined;

  constructor(bundle: string) {
    this.#bundle = bundle;
  }

  /** Caches start empty for each file, so a file reaches all the code that its tests depend on. */
  async baseline(file: string): Promise<Baseline> {
    const outcome = await this.#run({ file, from: 0, to: lastTest, mutants: [], limitMs: 300_000 });
    if (outcome.failedAt !== undefined) throw new Error(`${file} fails with no mutant: ${outcome.error}`);
    return { file, cpuMs: outcome.cpuMs, limitMs: 5000 + 4 * outcome.slowestMs, reached: reachedIn(outcome) };
  }

  /** Runs a file with all the live mutants that it reaches at once, so that survivors share the cost. */
  async through(baseline: Baseline, suspects: number[] = [...baseline.reached], from = 0): Promise<void> {
    const mutants = suspects.filter((id) => !this.killed.has(id));
    if (mutants.length === 0) return;
    const { file, limitMs } = baseline;
    const outcome = await this.#run({ file, limitMs, from, to: lastTest, mutants });
    const { failedAt } = outcome;
    if (failedAt === undefined) return;
    const job = { file, limitMs, from: failedAt, to: failedAt, mutants: [] };
    // A test that fails on its own depends on the ones before it.
    if (await this.#fails(job)) job.from = 0;
    if (job.from === failedAt || !(await this.#fails(job))) await this.#blame({ ...job, mutants });
    if (failedAt >= 0) return this.through(baseline, mutants, failedAt + 1);
    if (mutants.some((id) => this.killed.has(id))) return this.through(baseline, mutants, from);
    for (const half of halves(mutants)) await this.through(baseline, half, from);
  }

  close(): void {
    this.#worker?.kill();
  }

  /** A mutant is killed only when it fails the test with no other mutant on. */
  async #blame(job: Job): Promise<void> {
    const outcome = await this.#run(job);
    if (outcome.failedAt === undefined) return;
    const [only, ...others] = job.mutants;
    if (only !== undefined && others.length === 0) return void this.killed.set(only, job.file);
    const reached = reachedIn(outcome);
    const suspects = job.mutants.filter((id) => !outcome.reached || reached.has(id));
    for (const mutants of suspects.length === 1 ? [suspects] : halves(suspects)) await this.#blame({ ...job, mutants });
    // The failure may have come before the others were reached.
    const rest = job.mutants.filter((id) => !suspects.includes(id));
    if (rest.length > 0 && suspects.length > 0) await this.#blame({ ...job, mutants: rest });
  }

  async #fails(job: Job): Promise<boolean> {
    return (await this.#run(job)).failedAt !== undefined;
  }

  #run(job: Job): Promise<Outcome> {
    const worker = (this.#worker ??= fork(packagePath('bench/mutation/worker.ts'), [this.#bundle], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    }));
    let failedAt = -1;
    return new Promise((resolve) => {
      worker.removeAllListeners('message').removeAllListeners('exit');
      worker.on('message', (message: number | Outcome) => {
        if (typeof message === 'number') failedAt = message;
        else resolve(message);
      });
      worker.on('exit', () => {
        this.#worker = undefined;
        resolve({ failedAt, error: 'The process ended.', cpuMs: 0, slowestMs: 0 });
      });
      worker.send(job);
    });
  }
}

function halves(ids: number[]): number[][] {
  const middle = ids.length >> 1;
  return middle === 0 ? [] : [ids.slice(0, middle), ids.slice(middle)];
}
