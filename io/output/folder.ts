import { createHash } from 'node:crypto';
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, toNamespacedPath } from 'node:path';
import { codeOf } from '../file-system.js';
import { readStored } from '../stored/schema.js';
import { UserError } from '../user-error.js';
import { ledgerName } from './bookkeeping.js';
import { cannotWrite, newDraft, notOurs, removeAbandonedDrafts, removeDraft } from './file.js';

export interface FolderFile {
  /** Relative to the folder, with `/` between its parts. */
  file: string;
  content: string | Uint8Array;
}

interface WriteOptions {
  /** Also removes the files that earlier runs wrote, unless someone has changed them. */
  removeEarlier?: boolean;
}

/** The digest of each file that the kit wrote, by name. */
type Ledger = Map<string, string>;

function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

/** Names may come from a loaded package, and a ledger from anywhere. */
function pathIn(folder: string, file: string): string {
  const parts = file.split('/');
  if (parts.some((part) => part === '' || part === '..' || /[\\:\0]/.test(part))) {
    throw new UserError(`${JSON.stringify(file)} is not a name for a file inside ${folder}.`);
  }
  return join(folder, ...parts);
}

function readLedger(folder: string): Ledger {
  const path = join(folder, ledgerName);
  if (!existsSync(path)) return new Map();
  return new Map(Object.entries(readStored<{ files: Record<string, string> }>(path, 'ledger').files));
}

/** `undefined` when nothing is there. */
function holdsOneOf(path: string, digests: (string | undefined)[]): boolean | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats && stats.isFile() && digests.includes(digestOf(readFileSync(path)));
}

/** Removes a folder and those above it, up to and including `last`, as far as they are empty. */
function removeEmpty(folder: string, last: string): void {
  // On Windows, `mkdirSync` names the folder that it made with the prefix of a long path.
  const long = (path: string): string => toNamespacedPath(resolve(path));
  try {
    for (let path = long(folder); path.startsWith(long(last)); path = dirname(path)) rmdirSync(path);
  } catch {
    // It holds something.
  }
}

function removeEarlier(folder: string, earlier: Ledger, written: Ledger): void {
  for (const [file, digest] of earlier) {
    const path = pathIn(folder, file);
    if (written.has(file) || !holdsOneOf(path, [digest])) continue;
    rmSync(path);
    removeEmpty(dirname(path), folder);
  }
}

/** Removes the files that the kit wrote and nobody changed, and the folder if that leaves it empty. */
export function removeWritten(folder: string): void {
  if (!existsSync(join(folder, ledgerName))) return;
  try {
    removeEarlier(folder, readLedger(folder), new Map());
    rmSync(join(folder, ledgerName));
    removeEmpty(folder, folder);
  } catch (error) {
    throw codeOf(error) === undefined ? error : cannotWrite(folder, error);
  }
}

/** Whatever can run out of room or rights comes first, so that only renames are left when the first file appears. */
function moveIn(folder: string, draft: string, written: Ledger, ledger: Ledger): void {
  const stored = { formatVersion: 1, files: Object.fromEntries(ledger) };
  writeFileSync(join(draft, ledgerName), `${JSON.stringify(stored, undefined, 1)}\n`);
  const paths = [...written.keys()].map((file) => pathIn(folder, file));
  for (const parent of new Set(paths.map(dirname))) mkdirSync(parent, { recursive: true });
  paths.forEach((path, index) => renameSync(join(draft, String(index)), path));
  renameSync(join(draft, ledgerName), join(folder, ledgerName));
}

/** Writes all of some files into a folder, or none. Only a file that the kit wrote and nobody changed is replaced. */
export async function writeFolder(
  folder: string,
  files: Iterable<FolderFile> | AsyncIterable<FolderFile>,
  options: WriteOptions = {},
): Promise<void> {
  const draft = newDraft(folder);
  let firstMade: string | undefined;
  const tidy = (): void => {
    process.off('exit', tidy);
    removeDraft(draft);
    if (firstMade !== undefined) removeEmpty(folder, firstMade);
  };
  process.on('exit', tidy);
  try {
    firstMade = mkdirSync(folder, { recursive: true });
    removeAbandonedDrafts(folder);
    mkdirSync(draft);
    const earlier = readLedger(folder);
    const written: Ledger = new Map();
    for await (const { file, content } of files) {
      const path = pathIn(folder, file);
      const digest = digestOf(content);
      if (written.has(file)) throw new Error(`${file} was given twice.`);
      if (holdsOneOf(path, [digest, earlier.get(file)]) === false) throw notOurs(path);
      writeFileSync(join(draft, String(written.size)), content);
      written.set(file, digest);
    }
    moveIn(folder, draft, written, options.removeEarlier ? written : new Map([...earlier, ...written]));
    if (options.removeEarlier) removeEarlier(folder, earlier, written);
  } catch (error) {
    throw codeOf(error) === undefined ? error : cannotWrite(folder, error);
  } finally {
    tidy();
  }
}
