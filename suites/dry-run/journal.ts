import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Format } from '../../fhir/document.js';
import type { Pins } from '../../generators/options.js';
import { cannotWrite } from '../../io/output/file.js';
import { FolderLock } from '../../io/output/folder-lock.js';
import { readBytes } from '../../io/stored/json-file.js';
import { readStored } from '../../io/stored/schema.js';
import { UserError } from '../../io/user-error.js';
import type { Tick } from './progress.js';

/** One thing that has happened to a case. See schemas/dry-run-state.schema.json. */
export type JournalEntry = { case: string; time: string } & (
  | { type: 'given'; move: number; began: string; file: string; format: Format; example?: string }
  | { type: 'received'; move: number; began: string; file: string }
  | { type: 'unasked'; file: string }
  | { type: 'tick'; step: string; result?: Tick['result']; note: string; screenshots: string[] }
  | { type: 'ordered' }
  | { type: 'restart' }
);

/** What the messages of a dry-run were made with, and must be judged with. */
export interface RunSettings {
  ig?: string[];
  seed?: number;
  pins?: Pins;
  strict?: boolean;
  examples?: string[];
}

export interface RunRecord extends RunSettings {
  /** The case that the page was at. */
  shown?: string;
  isAttended?: boolean;
  entries: JournalEntry[];
}

/** A file on its way to the system's inbox. */
export interface OwedFile {
  name: string;
  /** Absent once its draft is there. */
  content?: string;
}

interface DryRunState {
  formatVersion: 1;
  /** By side, or `scripts`. */
  runs: Record<string, RunRecord>;
  /** The files of the outbox that have been read, each with its time and size. */
  outbox?: { folder: string; seen: Record<string, string> };
  owed?: OwedFile[];
}

const stateName = 'dry-run.json';
const filesName = 'files';

/** Neither a kill nor a loss of power leaves half a file. */
function writeWhole(path: string, content: string | Uint8Array): void {
  const draft = `${path}.part`;
  try {
    writeFileSync(draft, content, { flush: true, mode: 0o600 });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw cannotWrite(path, error);
  }
}

/** All that has happened in a dry-run, in memory or in a folder. Files are named by their content, never by a user. */
export class Journal {
  readonly state: DryRunState;
  readonly run: RunRecord;
  /** Absent when nothing is kept. */
  readonly folder: string | undefined;
  readonly #lock: FolderLock | undefined;
  readonly #held = new Map<string, Uint8Array>();
  #isGathering: boolean = false;

  constructor(name: string = 'send', kept?: { folder: string; lock: FolderLock; state: DryRunState }) {
    this.state = kept?.state ?? { formatVersion: 1, runs: {} };
    this.run = this.state.runs[name] ??= { entries: [] };
    this.folder = kept?.folder;
    this.#lock = kept?.lock;
  }

  static async open(folder: string, name: string): Promise<Journal> {
    try {
      mkdirSync(join(folder, filesName), { recursive: true });
    } catch (error) {
      throw cannotWrite(folder, error);
    }
    const lock = await FolderLock.take(folder);
    try {
      const path = join(folder, stateName);
      const state = existsSync(path)
        ? readStored<DryRunState>(path, 'dry-run-state')
        : { formatVersion: 1 as const, runs: {} };
      return new Journal(name, { folder, lock, state });
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  close(): void {
    this.#lock?.release();
  }

  save(): void {
    if (this.folder === undefined || this.#isGathering) return;
    this.#lock?.confirm();
    writeWhole(join(this.folder, stateName), `${JSON.stringify(this.state, undefined, 1)}\n`);
  }

  /** A kill leaves all that the work changes, or none of it. */
  inOneSave(work: () => void): void {
    this.#isGathering = true;
    try {
      work();
    } finally {
      this.#isGathering = false;
    }
    this.save();
  }

  /** Either all are kept, or none. Only the last word on a step is. */
  add(...entries: JournalEntry[]): void {
    const before = this.run.entries;
    const isOutdated = (old: JournalEntry): boolean =>
      old.type === 'tick' &&
      entries.some((one) => one.type === 'tick' && one.case === old.case && one.step === old.step);
    this.run.entries = [...before.filter((old) => !isOutdated(old)), ...entries];
    try {
      this.save();
    } catch (error) {
      this.run.entries = before;
      throw error;
    }
  }

  /** Gives the name under which the content is kept. */
  put(content: Uint8Array, ending: string): string {
    const name = `${createHash('sha256').update(content).digest('hex').slice(0, 32)}.${ending}`;
    if (this.folder === undefined) this.#held.set(name, content);
    else writeWhole(join(this.folder, filesName, name), content);
    return name;
  }

  get(name: string): Uint8Array {
    return this.#held.get(name) ?? readBytes(join(this.folder ?? '', filesName, name));
  }

  /** A screenshot that was taken back may show what it should not, so it is not kept. */
  dropIfUnused(name: string): void {
    const entries = Object.values(this.state.runs).flatMap((run) => run.entries);
    if (entries.some((entry) => entry.type === 'tick' && entry.screenshots.includes(name))) return;
    this.#held.delete(name);
    if (this.folder !== undefined) rmSync(join(this.folder, filesName, name), { force: true });
  }

  /** The settings of this start: what was given, and else what the work was begun with. */
  settle(given: RunSettings): RunSettings {
    const { run } = this;
    const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
    const pins = isDeepStrictEqual(plain(given.pins), {}) ? undefined : given.pins;
    const fixed = { seed: given.seed, pins, strict: given.strict };
    const isBegun = run.entries.some(({ type }) => type === 'given' || type === 'received');
    for (const name of isBegun ? (['seed', 'pins', 'strict'] as const) : []) {
      const was = name === 'strict' ? Boolean(run.strict) : run[name];
      if (fixed[name] === undefined || isDeepStrictEqual(plain(fixed[name]), plain(was))) continue;
      const then = was ? JSON.stringify(was) : 'none';
      throw new UserError(
        `The work in ${this.folder} was begun with ${name === 'pins' ? 'other pins' : `another --${name}`} (${then}). Leave that out to go on, or give --state a new folder.`,
      );
    }
    return {
      ig: given.ig ?? run.ig,
      seed: given.seed ?? run.seed,
      pins: pins ?? run.pins,
      strict: given.strict ?? run.strict,
      examples: given.examples ?? run.examples,
    };
  }
}
