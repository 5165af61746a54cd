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
