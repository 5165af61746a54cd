import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type * as Tar from 'tar';
import { codeOf, readWithinLimit } from '../../io/file-system.js';
import { formatBytes, limits } from '../../io/limits.js';
import { lazyLibrary } from '../../io/load-library.js';

const tar = lazyLibrary<typeof Tar>('tar');

/** A package's JSON files, named from inside its `package/` folder. Nothing is ever unpacked to disk. */
export type PackageFiles = Map<string, () => Uint8Array>;

const wanted = /^(?:examples?\/)?(?!\._)[^/]+\.json$/;

/** A browser may have taken off the gzip already. */
function withoutGzip(archive: Buffer): Buffer {
  if (archive[0] !== 0x1f || archive[1] !== 0x8b) return archive;
  try {
    return gunzipSync(archive, { maxOutputLength: limits.packageBytes, chunkSize: 1 << 20 });
  } catch (error) {
    const isTooLarge = codeOf(error) === 'ERR_BUFFER_TOO_LARGE';
    throw new Error(
      isTooLarge ? `it unpacks to more than ${formatBytes(limits.packageBytes)}` : 'it is damaged or cut short',
    );
  }
}

function filesOfArchive(archive: Buffer): PackageFiles {
  const bytes = withoutGzip(archive);
  if (bytes.toString('latin1', 257, 262) !== 'ustar') throw new Error('it is not a .tgz archive');
  const files: PackageFiles = new Map();
  let count = 0;
  let fault: string | undefined;
  const parser = new (tar().Parser)({
    strict: true,
    onReadEntry(entry) {
      const name = /^(?:\.\/)?package\/(.*)/.exec(entry.path)?.[1] ?? '';
      const chunks: Buffer[] = [];
      if (++count > limits.archiveFiles) fault = `it has more than ${limits.archiveFiles.toLocaleString('en')} files`;
      if (!fault && entry.type === 'File' && wanted.test(name)) {
        files.set(name, () => Buffer.concat(chunks));
        entry.on('data', (chunk) => chunks.push(chunk));
      }
      entry.resume();
    },
  });
  parser.on('error', () => (fault ??= 'it is damaged or cut short'));
  parser.end(bytes);
  if (fault) throw new Error(fault);
  return files;
}

/** The folder that holds `package.json`: the one given, or `package/` in it. */
export function contentFolder(folder: string): string {
  return existsSync(join(folder, 'package', 'package.json')) ? join(folder, 'package') : folder;
}

function filesOfFolder(folder: string): PackageFiles {
  const names = readdirSync(folder).flatMap((name) =>
    /^examples?$/.test(name) ? readdirSync(join(folder, name)).map((file) => `${name}/${file}`) : [name],
  );
  return new Map(
    names.filter((name) => wanted.test(name)).map((name) => [name, () => readWithinLimit(join(folder, name))]),
  );
}

export function filesAt(path: string): PackageFiles {
  return statSync(path).isDirectory() ? filesOfFolder(contentFolder(path)) : filesOfArchive(readWithinLimit(path));
}
