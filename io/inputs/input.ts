import { formatBytes, limits } from '../limits.js';
import { causeOf } from '../system-error.js';

/** The bytes of one document. */
export interface ContentInput {
  kind: 'content';
  /** Such as `a.json`, `all.zip/a.json`, `all.ndjson#3` or `(stdin)`. */
  name: string;
  content: Uint8Array;
  /** The line of an NDJSON file that it stands on. */
  line?: number;
}

/** A file in a folder or an archive that is not FHIR at all. */
export interface StrayInput {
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
