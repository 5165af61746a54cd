import {
  closeSync,
  createReadStream,
  type Dirent,
  openSync,
  readdirSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { codeOf, fill, readAtMost, readStart } from '../file-system.js';
import { limits } from '../limits.js';
import { isBookkeeping } from '../output/bookkeeping.js';
import { documentsIn, failed, type Input, isArchive, isNdjson, ndjsonInputs, tooLarge } from './documents.js';
import { packingOf } from './packing.js';
import { expandPatterns } from './patterns.js';
import { isStray, telltaleBytes } from './stray.js';

export interface InputFile {
  path: string;
  /** The user named it, so it is never taken for a stray. */
  named: boolean;
}

const toolFolders = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** A path that cannot be looked at is listed as a file, and reading it then says why. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** By code unit, which no locale changes. */
function byName(a: Dirent, b: Dirent): number {
  return a.name < b.name ? -1 : 1;
}

function filesBelow(folder: string, visited: Set<string>): InputFile[] {
  let entries: Dirent[];
  try {
    const real = realpathSync.native(folder);
    if (visited.has(real)) return [];
    visited.add(real);
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [{ path: folder, named: true }];
  }
  const prefix = join(folder, sep).replace(/^\.[\\/]$/, '');
  return entries.sort(byName).flatMap((entry) => {
    if (isBookkeeping(entry.name)) return [];
    const path = prefix + entry.name;
    const isFolder = entry.isSymbolicLink() ? statsOf(path)?.isDirectory() : entry.isDirectory();
    return isFolder && !toolFolders.has(entry.name) ? filesBelow(path, visited) : { path, named: false };
  });
}

function withoutRepeats(files: InputFile[]): InputFile[] {
  const byPath = new Map<string, InputFile>();
  for (const file of files) {
    const key = resolve(file.path);
    if (file.named || !byPath.has(key)) byPath.set(key, file);
  }
  return [...byPath.values()];
}

/** Each file at or below some paths, once, in an order that is the same everywhere. `-` is standard input. */
export function findInputFiles(given: readonly string[]): InputFile[] {
  const paths = expandPatterns(given);
  const visited = new Set<string>();
  const files = paths.flatMap((path) =>
    path !== '-' && statsOf(path)?.isDirectory() ? filesBelow(path, visited) : { path, named: true },
  );
  return paths.length > 1 ? withoutRepeats(files) : files;
}

type Inputs = Iterable<Input> | AsyncIterable<Input>;

/** A larger file is looked at before it is read, and read in parts if it holds many documents. */
const chunkBytes = 16 * telltaleBytes;

async function* inputsOfZip(name: string, source: Buffer | string): AsyncGenerator<Input> {
  const { zipInputs } = await import('./zip.js');
  yield* zipInputs(name, source);
}

function inputsOfBytes(name: string, content: Buffer, named: boolean): Inputs {
  return isArchive(name, content) ? inputsOfZip(name, content) : documentsIn(name, content, named);
}

async function* inputsOfStream(name: string, stream: AsyncIterable<Buffer>): AsyncGenerator<Input> {
  const content = await readAtMost(stream, limits.fileBytes);
  yield* content ? inputsOfBytes(name, content, true) : [tooLarge(name, 'input')];
}

export function* chunksOf(path: string): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = fill(descriptor, Buffer.allocUnsafe(chunkBytes));
      if (chunk.length === 0) return;
      yield chunk;
    }
  } finally {
    closeSync(descriptor);
  }
}

function inputsOfLargeFile({ path, named }: InputFile, size: number): Inputs {
  const start = readStart(path, chunkBytes);
  if (isArchive(path, start)) return inputsOfZip(path, path);
  if (!named && isStray(path, start)) return [{ kind: 'stray', name: path }];
  if (isNdjson(start) || (size > limits.fileBytes && /\.(?:ndjson|jsonl)$/i.test(path))) {
    return ndjsonInputs(path, chunksOf(path));
  }
  return size > limits.fileBytes ? [tooLarge(path)] : documentsIn(path, readStart(path, size), named);
}

function inputsOf(file: InputFile): Inputs {
  const { path, named } = file;
  if (path === '-' && named) return inputsOfStream('(stdin)', process.stdin);
  const stats = statSync(path);
  if (stats.isFile()) {
    if (stats.size > chunkBytes) return inputsOfLargeFile(file, stats.size);
    return inputsOfBytes(path, readStart(path, stats.size), named);
  }
  // Opening a pipe that merely lies in a folder would wait for ever.
  if (!named) return [{ kind: 'stray', name: path }];
  // A folder is here only because listing it failed. Listing it again tells why.
  if (stats.isDirectory()) readdirSync(path);
  return inputsOfStream(path, createReadStream(path));
}

/** The documents in a file, each read when it is asked for. What cannot be read is an input too, never an exception. */
export async function* readInputs(file: InputFile): AsyncGenerator<Input> {
  try {
    yield* inputsOf(file);
  } catch (error) {
    const isMissing = file.named && ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '');
    if (isMissing)
      yield { kind: 'unreadable', name: file.path, cause: 'missing', reason: 'There is no such file or folder.' };
    else yield failed(file.path, error, 'path');
  }
}

/** The bytes of a small file that is one plain document. Any other file is for `readInputs`. */
export function loneDocument({ path, named }: InputFile): Uint8Array | undefined {
  try {
    const stats = path === '-' ? undefined : statSync(path);
    if (!stats?.isFile() || stats.size > chunkBytes) return undefined;
    const content = readStart(path, stats.size);
    if (isArchive(path, content) || packingOf(path, content)) return undefined;
    const [first] = documentsIn(path, content, named);
    return first?.kind === 'content' && first.line === undefined ? first.content : undefined;
  } catch {
    return undefined;
  }
}
