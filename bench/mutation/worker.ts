import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { startTests, type Test, type VitestRunner } from '@vitest/runner';
import { getTests } from '@vitest/runner/utils';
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
  /** The test that failed, or -1 if the file did not load. */
  failedAt?: number;
  error?: string;
  /** The mutants that loading reached, and those that each test did. Unknown if the process died. */
  reached?: [test: number, mutants: number[]][];
  cpuMs: number;
  slowestMs: number;
}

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
  const reached = new Map<number, Set<number>>();
  const outcome: Outcome = { cpuMs: 0, slowestMs: 0 };
  let [tests, current, seen, since]: [Test[], number, Set<number>, number] = [[], -1, new Set(), cpuMs()];
  const turnTo = (test: number): void => {
    const spent = cpuMs() - since;
    outcome.cpuMs += spent;
    outcome.slowestMs = Math.max(outcome.slowestMs, spent);
    since += spent;
    deadline[0] = since + limitMs;
    current = test;
    reached.set(test, (seen = reached.get(test) ?? new Set()));
  };
  const host = {
    file,
    library: (name: string): unknown => (name === 'vitest' ? vitest : require(name)),
    isOn: (id: number): boolean => seen.add(id) && on.has(id),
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
      turnTo(tests.indexOf(test));
      process.send?.(current);
      Object.assign(workerState, { current: test });
    },
    onAfterRunTask({ name, result }) {
      const error = result?.errors?.[0]?.message;
      // A time-out by the clock may be the machine's fault.
      if (result?.state !== 'fail' || /^(?:Test|Hook) timed out/.test(error ?? '')) return;
      Object.assign(outcome, { failedAt: current, error: `${name}: ${error}` });
      for (const test of tests.slice(current + 1)) test.mode = 'skip';
    },
  };
  turnTo(-1);
  const [task] = await startTests([file], runner);
  if (task?.result?.errors) Object.assign(outcome, { failedAt: -1, error: task.result.errors[0]?.message });
  turnTo(-1);
  vitest.vi.useRealTimers().unstubAllEnvs().restoreAllMocks();
  return { ...outcome, reached: [...reached].map(([test, ids]) => [test, [...ids]]) };
}

// What `expect` and `vi` ask of Vitest's own worker.
const workerState = { config: {}, ctx: {}, metaEnv: process.env };
Object.assign(globalThis, { __vitest_worker__: workerState });

// What a failed test leaves behind must not fail the next one.
process.on('uncaughtException', () => undefined).on('disconnect', () => process.exit());
process.on('message', async (job: Job) => process.send?.(await run(job)));
