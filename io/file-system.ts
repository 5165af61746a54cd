import { closeSync, openSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { formatBytes, limits } from './limits.js';

const causes: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program has locked it',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file stands where a folder is needed',
  EFBIG: 'the file would be too large for the disk',
  EIO: 'the disk reports a fault',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'there is no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a file stands where a folder is needed',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
};

export function codeOf(error: unknown): string | undefined {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;
  return hasCode && typeof error.code === 'string' ? error.code : undefined;
}

/** Why a file operation failed, as a clause. */
export function causeOf(error: unknown): string {
  return causes[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
}

/** The one name of a file, through any link and in any spelling. It need not exist yet. */
export function truePath(path: string): string {
  const whole = resolve(path);
  try {
    return realpathSync.native(whole);
  } catch {
    return dirname(whole) === whole ? whole : join(truePath(dirname(whole)), basename(whole));
  }
}

/** Reads from an open file's current position until the buffer is full or the file ends. */
export function fill(descriptor: number, buffer: Buffer): Buffer {
  let length = 0;
  while (length < buffer.length) {
    const read = readSync(descriptor, buffer, length, buffer.length - length, null);
    if (read === 0) return buffer.subarray(0, length);
    length += read;
  }
  return buffer;
}

export function readStart(path: string, length: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return fill(descriptor, Buffer.allocUnsafe(length));
  } finally {
    closeSync(descriptor);
  }
}

export function readWithinLimit(path: string): Buffer {
  if (statSync(path).size > limits.fileBytes) throw new Error(`it is larger than ${formatBytes(limits.fileBytes)}`);
  return readFileSync(path);
}

/** All that a stream gives, or `undefined` as soon as that is more than `most` bytes. */
export async function readAtMost(stream: AsyncIterable<Buffer>, most: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > most) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}
