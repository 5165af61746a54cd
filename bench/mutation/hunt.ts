import { type ChildProcess, fork } from 'node:child_process';
import { dirname } from 'node:path';
import { packagePath } from '../../io/package-root.js';
import type { Job, Outcome } from './worker.js';

/** A test file as it runs with no mutant. */
interface Baseline {
  file: string;
  tests: number;
  cpuMs: number;
  limitMs: number;
  reached: Set<number>;
}

const lastTest = Number.MAX_SAFE_INTEGER;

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
    const { tests, cpuMs, slowestMs, reached } = outcome;
    return { file, tests, cpuMs, limitMs: 5000 + 4 * slowestMs, reached: new Set(reached) };
  }

  /** Runs a file with all the live mutants that it reaches at once, so that survivors share the cost. */
  async through(baseline: Baseline, suspects: number[] = [...baseline.reached], from = 0): Promise<void> {
    const mutants = suspects.filter((id) => !this.killed.has(id));
    if (mutants.length === 0 || from >= baseline.tests) return;
    const { file, limitMs } = baseline;
    const outcome = await this.#run({ file, limitMs, from, to: lastTest, mutants });
    const { failedAt } = outcome;
    if (failedAt === undefined) return;
    const job = { file, limitMs, from: failedAt, to: failedAt, mutants: [] };
    const before = this.killed.size;
    // A test that fails on its own depends on the ones before it.
    if (await this.#fails(job)) job.from = 0;
    if (job.from === failedAt || !(await this.#fails(job))) await this.#blame({ ...job, mutants });
    // Mutants that fail only together would fail many more tests, so they are parted.
    const groups = this.killed.size > before ? [mutants] : halves(mutants);
    for (const group of groups) await this.through(baseline, group, failedAt + 1);
  }

  close(): void {
    this.#worker?.kill();
  }

  /** Gives whether the job fails. A mutant is killed only when it fails the test with no other mutant on. */
  async #blame(job: Job): Promise<boolean> {
    const outcome = job.mutants.length > 0 ? await this.#run(job) : undefined;
    if (outcome?.failedAt === undefined) return false;
    const [only, ...others] = job.mutants;
    if (only !== undefined && others.length === 0) return Boolean(this.killed.set(only, job.file));
    const reached = new Set(outcome.reached ?? job.mutants);
    const suspects = job.mutants.filter((id) => reached.has(id));
    await this.#blameHalves({ ...job, mutants: suspects });
    // The failure may have come before the others were reached.
    if (suspects.length > 0) await this.#blame({ ...job, mutants: job.mutants.filter((id) => !reached.has(id)) });
    return true;
  }

  /** If the first half passes, the second is known to fail. */
  async #blameHalves(job: Job): Promise<void> {
    const [first, second] = halves(job.mutants);
    if ((await this.#blame({ ...job, mutants: first })) || second.length < 2)
      await this.#blame({ ...job, mutants: second });
    else await this.#blameHalves({ ...job, mutants: second });
  }

  async #fails(job: Job): Promise<boolean> {
    return (await this.#run(job)).failedAt !== undefined;
  }

  #run(job: Job): Promise<Outcome> {
    const worker = (this.#worker ??= fork(packagePath('bench/mutation/worker.ts'), [this.#bundle], {
      env: { ...process.env, MUTATION_FOLDER: dirname(this.#bundle) },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    }));
    let failedAt = job.from;
    return new Promise((resolve) => {
      worker.removeAllListeners('message').removeAllListeners('exit');
      worker.on('message', (message: number | Outcome) => {
        if (typeof message === 'number') failedAt = message;
        else resolve(message);
      });
      worker.on('exit', () => {
        this.#worker = undefined;
        resolve({ failedAt, error: 'The process ended.', tests: 0, cpuMs: 0, slowestMs: 0 });
      });
      worker.send(job);
    });
  }
}

function halves(ids: number[]): [number[], number[]] {
  return [ids.slice(0, ids.length >> 1), ids.slice(ids.length >> 1)];
}
