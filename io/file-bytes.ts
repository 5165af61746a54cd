import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { formatBytes, limits } from './limits.js';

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
