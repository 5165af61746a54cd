import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { causeOf, codeOf, readStart } from '../file-system.js';
import { decodeText } from '../text/encoding.js';
import { UserError } from '../user-error.js';
import { draftPrefix } from './bookkeeping.js';

/** Tells from the first 4 kB of an existing file whether the kit wrote it. */
type IsOurs = (start: string) => boolean;

const drafts = new Set<string>();
let draftsMade = 0;

function removeDrafts(): void {
  for (const draft of drafts) removeDraft(draft);
}

/** A new path in a folder, for output that is not yet whole. Whatever is there when the process ends is removed. */
export function newDraft(folder: string): string {
  if (drafts.size === 0) process.once('exit', removeDrafts);
  const draft = join(folder, `${draftPrefix}${process.pid}-${Date.now().toString(36)}-${draftsMade++}`);
  drafts.add(draft);
  return draft;
}

export function removeDraft(draft: string): void {
  drafts.delete(draft);
  if (drafts.size === 0) process.off('exit', removeDrafts);
  try {
    rmSync(draft, { recursive: true, force: true });
  } catch {
    // The fault that kept it from being written is the one to report.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** In a shared folder a draft may be of a process on another machine, which would have touched it since. */
const abandonedMs = 10 * 60_000;

/** Removes the drafts of runs that were killed, or lost their power. */
export function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = name.startsWith(draftPrefix) ? Number.parseInt(name.slice(draftPrefix.length), 10) : 0;
    const stats = pid > 0 && !isRunning(pid) && statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > abandonedMs) removeDraft(join(folder, name));
  }
}

export function cannotWrite(path: string, error: unknown): UserError {
  return error instanceof UserError ? error : new UserError(`Cannot write ${path}: ${causeOf(error)}.`);
}

export function notOurs(path: string): UserError {
  return new UserError(
    `${path} exists, and is not as the kit wrote it, so it was left alone. Move it, or write elsewhere.`,
  );
}

/** A file that appears whole or not at all. Every failure is a `UserError`. */
export class OutputFile {
  readonly #path: string;
  #target: string;
  /** Absent for a device or pipe, which is written directly. */
  #draft: string | undefined;
  #descriptor: number | undefined;

  constructor(path: string, isOurs: IsOurs = () => false) {
    this.#path = path;
    this.#target = path;
    this.#attempt(() => this.#open(isOurs));
  }

  #open(isOurs: IsOurs): void {
    const path = this.#path;
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      this.#descriptor = openSync(path, 'w');
      return;
    }
    if (existing && existing.size > 0 && !isOurs(decodeText(readStart(path, 4096)).text)) throw notOurs(path);
    if (existing) this.#target = realpathSync(path);
    else mkdirSync(dirname(path), { recursive: true });
    this.#draft = newDraft(dirname(this.#target));
    // Replacing a report must not show it to more people.
    this.#descriptor = openSync(this.#draft, 'wx', existing && existing.mode & 0o777);
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.discard();
      if (codeOf(error) !== 'EPIPE') throw cannotWrite(this.#path, error);
    }
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  write(content: string | Uint8Array): void {
    const descriptor = this.#descriptor;
    if (descriptor !== undefined) this.#attempt(() => writeFileSync(descriptor, content));
  }

  commit(): void {
    this.#attempt(() => {
      this.#close();
      if (this.#draft !== undefined) renameSync(this.#draft, this.#target);
    });
    this.discard();
  }

  /** Leaves the path as it was. It does nothing after `commit`. */
  discard(): void {
    this.#close();
    if (this.#draft !== undefined) removeDraft(this.#draft);
    this.#draft = undefined;
  }
}

export function writeOutput(path: string, content: string | Uint8Array, isOurs?: IsOurs): void {
  const file = new OutputFile(path, isOurs);
  file.write(content);
  file.commit();
}

/** When its reader leaves, as `head` does, the command still ends with its verdict. Any other failure is exit 2. */
export function guardStandardStreams(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (['EPIPE', 'EOF', 'ECONNRESET'].includes(codeOf(error) ?? '')) return;
    process.stderr.write(`${cannotWrite('to standard output', error).message}\n`);
    process.exit(2);
  });
}
