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

export function print(text: string): void {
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

export interface ProgressBar {
  /** A total that is a function is a guess, and is asked for only when the bar is drawn. */
  update(done: number, total?: number | (() => number | undefined)): void;
  stop(): void;
}

const quietMs = 300;
const redrawMs = 100;
/** The first seconds go on starting, and say little of the rest. */
const forecastMs = 3000;
const barWidth = 24;
const eraseLine = '\r\u001b[K';

let drawn = false;

/** Makes room for other output. The next update draws the bar again. */
export function eraseProgress(): void {
  if (drawn) process.stderr.write(eraseLine);
  drawn = false;
}

/** The global `performance` would cost a cold start several milliseconds to load. */
function now(): number {
  return process.uptime() * 1000;
}

/** Rounded, so that it does not flicker. */
function timeLeft(seconds: number): string {
  if (seconds > 90) return `about ${Math.round(seconds / 60)} min left`;
  return `about ${seconds > 10 ? 5 * Math.round(seconds / 5) : Math.ceil(seconds)} s left`;
}

function progressLine(done: number, given: Parameters<ProgressBar['update']>[1], spentMs: number): string {
  const total = typeof given === 'function' ? given() : given;
  if (!total) return String(done);
  const share = Math.min(1, done / total);
  const filled = Math.round(barWidth * share);
  const count = typeof given === 'function' ? done : `${done}/${total}`;
  const left = spentMs >= forecastMs && share > 0 ? `, ${timeLeft((spentMs / 1000) * (1 / share - 1))}` : '';
  return `${'█'.repeat(filled)}${'░'.repeat(barWidth - filled)} ${count}${left}`;
}

/** A bar on standard error, shown only on a terminal and only once the work has proved long. */
export function startProgress(label: string): ProgressBar {
  const start = now();
  let nextDraw = start + quietMs;
  return {
    update(done, total) {
      if (now() < nextDraw) return;
      nextDraw = now() + redrawMs;
      if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
      const line = `${label} ${progressLine(done, total, now() - start)}`;
      process.stderr.write(eraseLine + line.slice(0, (process.stderr.columns || 80) - 1));
      drawn = true;
    },
    stop: eraseProgress,
  };
}

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
export const interruptedCode = 130;

/** Runs work that Ctrl-C ends early, so that it can still report. A second Ctrl-C means "now". */
export async function interruptibly(work: (signal: AbortSignal) => Promise<number>): Promise<number> {
  const stopper = new AbortController();
  const interrupt = (): void => (stopper.signal.aborted ? process.exit(interruptedCode) : stopper.abort());
  for (const signal of stopSignals) process.on(signal, interrupt);
  try {
    const exitCode = await work(stopper.signal);
    return stopper.signal.aborted ? interruptedCode : exitCode;
  } catch (error) {
    if (stopper.signal.aborted) return interruptedCode;
    throw error;
  } finally {
    for (const signal of stopSignals) process.off(signal, interrupt);
  }
}

/** Runs work that is of no use unless it is whole. Left to a signal, the process would end without removing its drafts. */
export async function abandonedOnInterrupt<Result>(work: () => Promise<Result>): Promise<Result> {
  const abandon = (): never => {
    eraseProgress();
    process.exit(interruptedCode);
  };
  for (const signal of stopSignals) process.on(signal, abandon);
  try {
    return await work();
  } finally {
    for (const signal of stopSignals) process.off(signal, abandon);
  }
}
