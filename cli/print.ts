import { type Colours, coloursFor } from '../reports/terminal/colours.js';
import { eraseProgress } from './progress.js';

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
