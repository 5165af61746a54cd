import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { isBookkeeping } from '../bookkeeping.js';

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

class FileFinder {
  readonly files: InputFile[] = [];
  readonly #visitedFolders = new Set<string>();

  addFolder(folder: string): void {
    let entries: Dirent[];
    try {
      const real = realpathSync.native(folder);
      if (this.#visitedFolders.has(real)) return;
      this.#visitedFolders.add(real);
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      this.files.push({ path: folder, named: true });
      return;
    }
    const prefix = join(folder, sep).replace(/^\.[\\/]$/, '');
    for (const entry of entries.sort(byName)) {
      if (isBookkeeping(entry.name)) continue;
      const path = prefix + entry.name;
      const isFolder = entry.isSymbolicLink() ? statsOf(path)?.isDirectory() : entry.isDirectory();
      if (isFolder && !toolFolders.has(entry.name)) this.addFolder(path);
      else this.files.push({ path, named: false });
    }
  }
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
export function findInputFiles(paths: readonly string[]): InputFile[] {
  const finder = new FileFinder();
  for (const path of paths) {
    if (path !== '-' && statsOf(path)?.isDirectory()) finder.addFolder(path);
    else finder.files.push({ path, named: true });
  }
  return paths.length > 1 ? withoutRepeats(finder.files) : finder.files;
}
