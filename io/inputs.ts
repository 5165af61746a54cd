import { closeSync, createReadStream, openSync, readdirSync, statSync } from 'node:fs';
import { fill, readAtMost, readStart } from './file-bytes.js';
import { documentsIn, isArchive } from './inputs/documents.js';
import type { InputFile } from './inputs/find.js';
import { failed, type Input, tooLarge } from './inputs/input.js';
import { isNdjson, ndjsonInputs } from './inputs/ndjson.js';
import { isStray, telltaleBytes } from './inputs/stray.js';
import { limits } from './limits.js';
import { codeOf } from './system-error.js';

export { findInputFiles, type InputFile } from './inputs/find.js';
export type { ContentInput, Input, StrayInput, UnreadableInput } from './inputs/input.js';

type Inputs = Iterable<Input> | AsyncIterable<Input>;

/** A larger file is looked at before it is read, and read in parts if it holds many documents. */
const chunkBytes = 16 * telltaleBytes;

async function* inputsOfZip(name: string, source: Buffer | string): AsyncGenerator<Input> {
  const { zipInputs } = await import('./inputs/zip.js');
  yield* zipInputs(name, source);
}

function inputsOfBytes(name: string, content: Buffer, named: boolean): Inputs {
  return isArchive(name, content) ? inputsOfZip(name, content) : documentsIn(name, content, named);
}

async function* inputsOfStream(name: string, stream: AsyncIterable<Buffer>): AsyncGenerator<Input> {
  const content = await readAtMost(stream, limits.fileBytes);
  yield* content ? inputsOfBytes(name, content, true) : [tooLarge(name, 'input')];
}

function* chunksOf(path: string): Generator<Buffer> {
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
  return size > limits.fileBytes ? [tooLarge(path)] : documentsIn(path, readStart(path, size), true);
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
