import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../file-system.js';
import { UserError } from '../user-error.js';
import { cannotWrite } from './file.js';

const beatMs = 500;
/** How long a holder that cannot be asked about gets to show that it lives. */
const patienceMs = 5000;

interface Holder {
  pid: number;
  host: string;
  token: string;
}

function holderIn(path: string): Partial<Holder> {
  try {
    return { ...JSON.parse(readFileSync(path, 'utf8')) };
  } catch {
    return {};
  }
}

function isKnownDead({ pid, host }: Partial<Holder>): boolean {
  if (host !== hostname() || typeof pid !== 'number' || pid <= 0) return false;
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** A process id may be another program's by now, or another machine's, so the holder must touch the file. */
async function isBeating(path: string): Promise<boolean> {
  const touched = (): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  const first = touched();
  for (let waited = 0; waited < patienceMs && first !== undefined; waited += 100) {
    await sleep(100);
    const now = touched();
    if (now !== first) return now !== undefined;
  }
  return false;
}

/** Keeps a folder to one process. The lock of one that was killed is taken over. */
export class FolderLock {
  readonly #folder: string;
  readonly #path: string;
  readonly #token: string = randomUUID();
  #timer: NodeJS.Timeout | undefined;

  private constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, '.medcom-testkit.lock');
  }

  static async take(folder: string): Promise<FolderLock> {
    const lock = new FolderLock(folder);
    if (!lock.#create()) {
      const holder = holderIn(lock.#path);
      if (!isKnownDead(holder) && (await isBeating(lock.#path))) throw lock.#taken();
      if (holderIn(lock.#path).token === holder.token) rmSync(lock.#path, { force: true });
      if (!lock.#create()) throw lock.#taken();
    }
    lock.#timer = setInterval(() => utimes(lock.#path, new Date(), new Date(), () => {}), beatMs).unref();
    process.on('exit', lock.release);
    return lock;
  }

  #create(): boolean {
    try {
      writeFileSync(this.#path, JSON.stringify({ pid: process.pid, host: hostname(), token: this.#token }), {
        flag: 'wx',
      });
      return true;
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      throw cannotWrite(this.#folder, error);
    }
  }

  #taken(): UserError {
    const { pid, host } = holderIn(this.#path);
    return new UserError(
      `${this.#folder} is in use by another server (process ${pid} on ${host}). Stop that one, or choose another folder.`,
    );
  }

  /** A holder that stood still for long may have lost the folder, and must then write no more. */
  confirm(): void {
    if (holderIn(this.#path).token !== this.#token && !this.#create()) throw this.#taken();
  }

  readonly release = (): void => {
    clearInterval(this.#timer);
    process.off('exit', this.release);
    if (holderIn(this.#path).token === this.#token) rmSync(this.#path, { force: true });
  };
}
