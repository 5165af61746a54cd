import { createHash, type Hash } from 'node:crypto';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { readStart } from '../file-system.js';
import { isArchive } from './documents.js';
import { chunksOf, type InputFile } from './files.js';
import { isStray, telltaleBytes } from './stray.js';

/** Adds a file to a digest, unless it is a stray. One that cannot be read, or only once, counts by its name. */
function addUnlessStray({ path, named }: InputFile, hash: Hash): boolean {
  try {
    const isFile = statSync(path).isFile();
    const start = isFile && !named ? readStart(path, telltaleBytes) : undefined;
    if (!named && (!start || (!isArchive(path, start) && isStray(path, start)))) return false;
    if (start && start.length < telltaleBytes) hash.update(start);
    else if (isFile) for (const chunk of chunksOf(path)) hash.update(chunk);
  } catch {
    // The part that it falls to says why.
  }
  hash.update(`\0${basename(path)}\0`);
  return true;
}

/**
 * The files that the parts of a run share between them, and a digest that shows whether each part saw the same. Strays
 * go last and stay out of the digest, so that one part's log or report moves no message to another part.
 */
export function filesToShare(all: InputFile[]): { files: InputFile[]; digest: string } {
  const hash = createHash('sha256');
  const judged = new Set(all.filter((file) => addUnlessStray(file, hash)));
  return { files: [...judged, ...all.filter((file) => !judged.has(file))], digest: hash.digest('hex') };
}
