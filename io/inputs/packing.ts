import type * as Zlib from 'node:zlib';
import { codeOf } from '../file-system.js';
import { formatBytes, limits } from '../limits.js';
import { lazyLibrary } from '../load-library.js';

const zlib = lazyLibrary<typeof Zlib>('node:zlib');

const signatures: [packing: string, offset: number, signature: string][] = [
  ['gzip', 0, '\x1f\x8b\x08'],
  ['tar', 257, 'ustar\0'],
  ['tar', 257, 'ustar  \0'],
  ['7z', 0, '7z\xbc\xaf\x27\x1c'],
  ['RAR', 0, 'Rar!\x1a\x07'],
  ['bzip2', 4, '1AY&SY'],
  ['xz', 0, '\xfd7zXZ\0'],
  ['Zstandard', 0, '\x28\xb5\x2f\xfd'],
  ['LZ4', 0, '\x04\x22\x4d\x18'],
  ['CAB', 0, 'MSCF\0\0\0\0'],
];
/** These have no signature to go by. */
const packedMessageName = /\.(?:json|xml|ndjson)\.(br|zz|deflate|gpg|pgp|enc|p7m)$/i;

/** How a file is packed, if that is not as a zip. What it holds may be messages, so it is never skipped unseen. */
export function packingOf(name: string, bytes: Buffer): string | undefined {
  const signed = signatures.find(
    ([, at, signature]) => bytes.toString('latin1', at, at + signature.length) === signature,
  );
  return signed?.[0] ?? packedMessageName.exec(name)?.[1];
}

/** A FHIR or npm package, which holds definitions and is given with --ig. */
export function isPackage(tar: Buffer): boolean {
  return /^(?:\.\/)?package\//.test(tar.toString('latin1', 0, 10)) && tar.includes('package/package.json\0');
}

export function gunzipped(bytes: Buffer): Buffer {
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: limits.fileBytes });
  } catch (error) {
    const isTooLarge = codeOf(error) === 'ERR_BUFFER_TOO_LARGE';
    throw new Error(
      isTooLarge ? `it unpacks to more than ${formatBytes(limits.fileBytes)}` : 'it is damaged or cut short',
    );
  }
}
