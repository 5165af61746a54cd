import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../io/package-root.js';

/** One line of the table. Every figure is a ratio of two measurements from the same run. */
export interface Figure {
  measure: string;
  value: number;
  unit?: string;
  atMost?: number;
  atLeast?: number;
  /** The measurements behind it. */
  detail: string;
}

export const cli: string = packagePath('dist/cli.cjs');

/** One of the built entry points, since that is the code that users run. */
export async function built<Module>(name: string): Promise<Module> {
  return (await import(pathToFileURL(packagePath(`dist/${name}.js`)).href)) as Module;
}

export function milliseconds(value: number): string {
  return `${value >= 100 ? Math.round(value) : value.toPrecision(3)} ms`;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** The median time of each job, in milliseconds. The jobs take turns, so that a busy moment hits them alike. */
export function timeInTurns<Jobs extends (() => unknown)[]>(
  rounds: number,
  ...jobs: Jobs
): { [Index in keyof Jobs]: number } {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      job();
      times[index]?.push(performance.now() - start);
    });
  }
  return times.map(median) as { [Index in keyof Jobs]: number };
}

/** Runs Node to its end, and gives what it wrote to standard error. Any exit code but 0 spoils the measurement. */
export function node(...args: string[]): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    // Loading extra certificates can triple the time of `node -e 0`, which would flatter every ratio to it.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}: ${stderr}`);
  return stderr;
}

/** The most memory that a run of Node held, in megabytes. */
export function peakMegabytes(...args: string[]): number {
  const report = 'process.on("exit", () => console.error(`\\n${process.resourceUsage().maxRSS}`))';
  const kilobytes = node('--import', `data:text/javascript,${encodeURIComponent(report)}`, ...args)
    .trim()
    .split('\n')
    .at(-1);
  return (Number(kilobytes) * 1024) / 1e6;
}
