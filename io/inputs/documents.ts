import type { Input } from './input.js';
import { isNdjson, ndjsonInputs } from './ndjson.js';
import { isStray } from './stray.js';

const zipBasedFormat = /\.(?:docx|xlsx|pptx|od[tsp]|epub|jar|war|nupkg|vsix|apk|whl)$/i;

/** A zip that may hold messages, which a word processor's file or a program's does not. */
export function isArchive(name: string, start: Buffer): boolean {
  const isZip =
    start[0] === 0x50 && start[1] === 0x4b && (start[2] === 3 || start[2] === 5) && start[3] === start[2] + 1;
  return isZip && !zipBasedFormat.test(name);
}

/** What a file that is not an archive holds: nothing of ours, one document, or one on each line. */
export function documentsIn(name: string, content: Buffer, named: boolean): Iterable<Input> {
  if (!named && isStray(name, content)) return [{ kind: 'stray', name }];
  return isNdjson(content) ? ndjsonInputs(name, [content]) : [{ kind: 'content', name, content }];
}
