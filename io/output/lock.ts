import { mkdirSync, rmdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, truePath } from '../file-system.js';
import { UserError } from '../user-error.js';
import { draftPrefix } from './bookkeeping.js';
import { cannotWrite } from './file.js';

/** A lock is held for a moment. One that is older than this was left by a run that was killed. */
const abandonedMs = 20_000;
const retryMs = 20;

function tryToTake(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    const stats = statSync(lock, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > abandonedMs) release(lock);
    return false;
  }
}

function release(lock: string): void {
  try {
    rmdirSync(lock);
  } catch {
    // Another run has removed it, or will when it is old.
  }
}

/** Reads and rewrites a file while no other run of the kit does. */
export async function withLock(path: string, work: () => void): Promise<void> {
  const file = truePath(path);
  const lock = join(dirname(file), `${draftPrefix}lock-${basename(file)}`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    for (let waitedMs = 0; !tryToTake(lock); waitedMs += retryMs) {
      if (waitedMs > 2 * abandonedMs) throw new UserError(`Cannot write ${path}: another run holds ${lock}.`);
      await sleep(retryMs);
    }
  } catch (error) {
    throw cannotWrite(path, error);
  }
  try {
    work();
  } finally {
    release(lock);
  }
}
