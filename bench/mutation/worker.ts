import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { startTests, type Test, type VitestRunner } from '@vitest/runner';
import { getSuites, getTests } from '@vitest/runner/utils';
import * as vitest from 'vitest';

/** Some of a file's tests, counted from 0, with some mutants switched on. It ends at the first failure. */
export interface Job {
  file: string;
  from: number;
  to: number;
  mutants: number[];
  /** The CPU time that loading, or one test, may take. */
  limitMs: number;
}

export interface Outcome {
  /** The test that failed, or the first that could not start. */
  failedAt?: number;
  error?: string;
  /** Unknown if the process died. */
  reached?: number[];
  tests: number;
  cpuMs: number;
  slowestMs: number;
}

/** A time-out by the clock may be the machine's fault, so it kills nothing. */
const timedOut = /^(?:Test|Hook) timed out/;

const require = createRequire(import.meta.url);
const load: (host: object) => Promise<void> = require(process.argv[2] ?? '');

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return Math.round((user + system) / 1000);
}

// A thread can end an endless loop. It counts CPU time, so that a busy machine kills no mutant.
const deadline = new Int32Array(new SharedArrayBuffer(4)).fill(2 ** 31 - 1);
const watch = `setInterval(() => {
  if ((${cpuMs})() > require('node:worker_threads').workerData[0]) process.kill(process.pid, 'SIGKILL');
}, 200)`;
new Worker(watch, { eval: true, workerData: deadline, execArgv: [] }).unref();

async function run({ file, from, to, mutants, limitMs }: Job): Promise<Outcome> {
  const on = new Set(mutants);
  const reached = new Set<number>();
  const outcome: Outcome = { tests: 0, cpuMs: 0, slowestMs: 0 };
  let tests: Test[] = [];
  let [current, since] = [from - 1, cpuMs()];
  const lap = (): void => {
    const spent = cpuMs() - since;
    outcome.cpuMs += spent;
    outcome.slowestMs = Math.max(outcome.slowestMs, spent);
    since += spent;
    deadline[0] = since + limitMs;
  };
  const host = {
    file,
    library: (name: string): unknown => (name === 'vitest' ? vitest : require(name)),
    isOn: (id: number): boolean => reached.add(id) && on.has(id),
  };
  const config = { root: '', setupFiles: [], sequence: { hooks: 'stack' }, maxConcurrency: 1, retry: 0 };
  const runner: VitestRunner = {
    config: { ...config, testTimeout: 120_000, hookTimeout: 120_000 } as unknown as VitestRunner['config'],
    importFile: () => load(host),
    onCollected(files) {
      tests = getTests(files);
      for (const test of tests.filter((_, index) => index < from || index > to)) test.mode = 'skip';
    },
    onBeforeTryTask(test) {
      lap();
      current = tests.indexOf(test);
      process.send?.(current);
      Object.assign(workerState, { current: test });
    },
    onAfterRunTask({ name, result }) {
      const error = result?.errors?.[0]?.message;
      if (result?.state !== 'fail' || timedOut.test(error ?? '')) return;
      Object.assign(outcome, { failedAt: current, error: `${name}: ${error}` });
      for (const test of tests.slice(current + 1)) test.mode = 'skip';
    },
  };
  lap();
  const [fault] = getSuites(await startTests([file], runner)).flatMap(({ result }) => result?.errors ?? []);
  // The file did not load, or a hook failed.
  if (fault && outcome.failedAt === undefined && !timedOut.test(fault.message)) {
    Object.assign(outcome, { failedAt: current + 1, error: fault.message });
  }
  lap();
  vitest.vi.useRealTimers().unstubAllEnvs().restoreAllMocks();
  return { ...outcome, tests: tests.length, reached: [...reached] };
}

// What `expect` and `vi` ask of Vitest's own worker.
const workerState = { config: {}, ctx: {}, metaEnv: process.env };
Object.assign(globalThis, { __vitest_worker__: workerState });

// What a failed test leaves behind must not fail the next one.
process.on('uncaughtException', () => undefined).on('disconnect', () => process.exit());
process.on('message', async (job: Job) => process.send?.(await run(job)));
