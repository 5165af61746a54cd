import { causeOf } from '../file-system.js';
import { formatBytes, limits } from '../limits.js';
import { decodeText, wideEncodingOf } from '../text/encoding.js';
import { gunzipped, isPackage, packingOf } from './packing.js';
import { isStray } from './stray.js';

/** The bytes of one document. */
interface ContentInput {
  kind: 'content';
  /** Such as `a.json`, `all.zip/a.json`, `all.ndjson#3` or `(stdin)`. */
  name: string;
  content: Uint8Array;
  /** The line of an NDJSON file that it stands on. */
  line?: number;
}

/** A file in a folder or an archive that is not FHIR at all. */
interface StrayInput {
  kind: 'stray';
  name: string;
}

export interface UnreadableInput {
  kind: 'unreadable';
  name: string;
  /** `missing` is a path that the user named and that does not exist. */
  cause: 'missing' | 'limit' | 'fault';
  /** A sentence. */
  reason: string;
}

export type Input = ContentInput | StrayInput | UnreadableInput;

export function failed(name: string, error: unknown, what: string = 'file'): UnreadableInput {
  return { kind: 'unreadable', name, cause: 'fault', reason: `The ${what} could not be read: ${causeOf(error)}.` };
}

export function overLimit(name: string, fact: string): UnreadableInput {
  return { kind: 'unreadable', name, cause: 'limit', reason: `${fact}, so it was not checked.` };
}

export function tooLarge(name: string, what: string = 'file'): UnreadableInput {
  return overLimit(name, `The ${what} is larger than ${formatBytes(limits.fileBytes)}`);
}

const lineFeeds: Record<string, number[]> = {
  'UTF-16LE': [10, 0],
  'UTF-16BE': [0, 10],
  'UTF-32LE': [10, 0, 0, 0],
  'UTF-32BE': [0, 0, 0, 10],
};

function lineFeedOf(start: Buffer): Buffer {
  return Buffer.from(lineFeeds[wideEncodingOf(start) ?? ''] ?? [10]);
}

/** In a wide encoding the bytes of a line feed also turn up astride two characters. */
function nextLineFeed(bytes: Buffer, lineFeed: Buffer, from: number): number {
  let at = bytes.indexOf(lineFeed.length === 1 ? 10 : lineFeed, from);
  while (at !== -1 && at % lineFeed.length !== 0) at = bytes.indexOf(lineFeed, at + 1);
  return at;
}

/** Whether one object stands on the first line and another starts the next, as in no single JSON value. */
export function isNdjson(bytes: Buffer): boolean {
  const lineFeed = lineFeedOf(bytes);
  const textAt = (start: number, end: number): string =>
    lineFeed.length === 1 ? bytes.toString('latin1', start, end) : decodeText(bytes.subarray(start, end)).text;
  const opening = /^(?:\xef\xbb\xbf)?\s*\{ *"/.exec(textAt(0, 64));
  const end = opening ? nextLineFeed(bytes, lineFeed, opening[0].length * lineFeed.length) : -1;
  if (end === -1) return false;
  const last = textAt(Math.max(0, end - 64), end)
    .trimEnd()
    .slice(-1);
  const next = textAt(end, end + 256);
  // A first line that was cut short may end in anything.
  return /^\s*\{ *"resourceType"/.test(next) ? !/[[:,]/.test(last) : last === '}' && /^\s*\{/.test(next);
}

function isBlank(line: Buffer): boolean {
  return line.every((byte) => byte <= 0x20 || byte === 0xef || byte === 0xbb || byte === 0xbf || byte >= 0xfe);
}

/** One input for each line that is not blank. Every chunk but the last holds a multiple of four bytes. */
export function* ndjsonInputs(name: string, chunks: Iterable<Buffer>): Generator<Input> {
  let lineFeed: Buffer | undefined;
  let pieces: Buffer[] = [];
  let length = 0;
  let line = 1;
  const add = (piece: Buffer): void => {
    length += piece.length;
    if (length > limits.fileBytes) pieces = [];
    else pieces.push(piece);
  };
  function* endLine(): Generator<Input> {
    const content = (pieces.length === 1 && pieces[0]) || Buffer.concat(pieces);
    if (length > limits.fileBytes) yield tooLarge(`${name}#${line}`, 'line');
    else if (!isBlank(content)) yield { kind: 'content', name: `${name}#${line}`, content, line };
    pieces = [];
    length = 0;
    line++;
  }

  for (const chunk of chunks) {
    lineFeed ??= lineFeedOf(chunk);
    let start = 0;
    for (let end = nextLineFeed(chunk, lineFeed, 0); end !== -1; end = nextLineFeed(chunk, lineFeed, start)) {
      add(chunk.subarray(start, end));
      yield* endLine();
      start = end + lineFeed.length;
    }
    add(chunk.subarray(start));
  }
  yield* endLine();
}

const zipBasedFormat = /\.(?:docx|xlsx|pptx|od[tsp]|epub|jar|war|nupkg|vsix|apk|whl)$/i;

/** A zip that may hold messages, which a word processor's file or a program's does not. */
export function isArchive(name: string, start: Buffer): boolean {
  const isZip =
    start[0] === 0x50 && start[1] === 0x4b && (start[2] === 3 || start[2] === 5) && start[3] === start[2] + 1;
  return isZip && !zipBasedFormat.test(name);
}

function documentsInPacked(name: string, packing: string, packed: Buffer, named: boolean): Iterable<Input> {
  try {
    const content = packing === 'gzip' ? gunzipped(packed) : packed;
    const innerName = name.replace(/\.gz(?:ip)?$/i, '');
    const inner = isArchive(innerName, content) ? 'zip' : packingOf(innerName, content);
    if (!inner) return documentsInPlain(name, content, named || !isStray(innerName, content));
    if (!named && inner === 'tar' && isPackage(content)) return [{ kind: 'stray', name }];
    return [failed(name, `it is packed as ${inner}. Unpack it first`)];
  } catch (error) {
    return [failed(name, error)];
  }
}

function documentsInPlain(name: string, content: Buffer, isWanted: boolean): Iterable<Input> {
  if (!isWanted) return [{ kind: 'stray', name }];
  return isNdjson(content) ? ndjsonInputs(name, [content]) : [{ kind: 'content', name, content }];
}

/** What a file that is not a zip holds: nothing of ours, one document, or one on each line. */
export function documentsIn(name: string, content: Buffer, named: boolean): Iterable<Input> {
  const packing = packingOf(name, content);
  if (packing) return documentsInPacked(name, packing, content, named);
  return documentsInPlain(name, content, named || !isStray(name, content));
}
