import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import type * as Glob from 'tinyglobby';
import { lazyLibrary } from '../load-library.js';

const glob = lazyLibrary<typeof Glob>('tinyglobby');

const wildcard = /[*?]/;

function matchesOf(path: string): string[] {
  const parts = path.split(sep === '/' ? '/' : /[\\/]/);
  const first = parts.findIndex((part) => wildcard.test(part));
  const folder = first === 0 ? '.' : parts.slice(0, first).join(sep) + sep;
  // Brackets and the like are common in names, and no Windows shell gives them a meaning.
  const pattern = parts
    .slice(first)
    .join('/')
    .replace(/[\\()[\]{}!+@|]/g, '\\$&');
  const options = { cwd: folder, onlyFiles: false, expandDirectories: false, caseSensitiveMatch: sep === '/' };
  return glob()
    .globSync(pattern, options)
    .sort()
    .map((match) => join(folder, match));
}

/** Expands `*`, `?` and `**`, which Windows shells leave to the program. A pattern with no match stays, as a missing path. */
export function expandPatterns(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const matches = wildcard.test(path) && !existsSync(path) ? matchesOf(path) : [];
    return matches.length > 0 ? matches : path;
  });
}
