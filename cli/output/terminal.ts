import { type Colours, coloursFor } from '../../reports/formats/terminal/colours.js';

/** picocolors' own guess says yes in every CI job and on Windows, even when the output goes to a file. */
export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || FORCE_COLOR === '0') return false;
  return Boolean(FORCE_COLOR) || (process.stdout.isTTY === true && TERM !== 'dumb');
}

export const colours: Colours = coloursFor(wantsColour());

export function write(text: string): void {
  eraseProgress();
  if (process.stdout.writable) process.stdout.write(text);
}

export function print(text: string = ''): void {
  write(`${text}\n`);
}

export function warn(text: string): void {
  eraseProgress();
  process.stderr.write(`${text}\n`);
}

/** Waits for a slow reader of standard output, so that unread output does not pile up in memory. */
export async function drained(): Promise<void> {
  if (process.stdout.writableNeedDrain) await new Promise((resolve) => process.stdout.write('', resolve));
}

export interface Progress {
  update(done: number, total?: number): void;
  stop(): void;
}

const QUIET_MS = 300;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const ERASE_LINE = '\r\u001b[K';

let drawn = false;

/** Makes room for other output. The next update draws the bar again. */
export function eraseProgress(): void {
  if (drawn) process.stderr.write(ERASE_LINE);
  drawn = false;
}

/** The global `performance` would cost a cold start several milliseconds to load. */
function now(): number {
  return process.uptime() * 1000;
}

function progressLine(label: string, done: number, total: number | undefined): string {
  if (!total) return `${label} ${done}`;
  const filled = Math.round(BAR_WIDTH * Math.min(1, done / total));
  return `${label} ${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${done}/${total}`;
}

/** A bar on standard error, shown only on a terminal and only once the work has proved long. */
export function startProgress(label: string): Progress {
  let nextDraw = now() + QUIET_MS;
  return {
    update(done, total) {
      if (now() < nextDraw) return;
      nextDraw = now() + REDRAW_MS;
      if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
      process.stderr.write(ERASE_LINE + progressLine(label, done, total).slice(0, (process.stderr.columns || 80) - 1));
      drawn = true;
    },
    stop: eraseProgress,
  };
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const INTERRUPTED = 130;

/** Runs work that Ctrl-C ends early, so that it can still report. A second Ctrl-C means "now". */
export async function interruptibly(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const stopper = new AbortController();
  const interrupt = (): void => (stopper.signal.aborted ? process.exit(INTERRUPTED) : stopper.abort());
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const exitCode = await work(stopper.signal);
    return stopper.signal.aborted ? INTERRUPTED : exitCode;
  } catch (error) {
    if (stopper.signal.aborted) return INTERRUPTED;
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
