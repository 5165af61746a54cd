import type { JSONPath, Node as JsonNode } from 'jsonc-parser';
import { causeOf, readWithinLimit } from '../file-system.js';
import { decodeText } from '../text/encoding.js';
import { findJsonFault, jsonc } from '../text/json-syntax.js';
import { positionAt } from '../text/position.js';
import { UserError } from '../user-error.js';

export function readBytes(path: string): Buffer {
  try {
    return readWithinLimit(path);
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

/** A file's text in any one encoding. In a mix of two, some characters would be lost. */
export function readText(path: string): string {
  const { text, encoding } = decodeText(readBytes(path));
  if (encoding !== 'damaged UTF-8') return text;
  throw new UserError(
    `${placeIn(path, text, text.indexOf('\ufffd'))}: This is not UTF-8, as the rest is. Save the file as UTF-8.`,
  );
}

export function placeIn(path: string, text: string, offset: number): string {
  const { line, column } = positionAt(text, offset);
  return `${path}:${line}:${column}`;
}

/** JSON as people write it by hand, with comments and trailing commas. `path` names it in an error. */
export function parseHandWritten(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new UserError(`${path} is empty.`);
    const fault = findJsonFault(text, true);
    if (!fault) return jsonc().parse(text, undefined, { allowTrailingComma: true });
    throw new UserError(`${placeIn(path, text, fault.offset)}: The JSON is not well-formed: ${fault.cause}.`);
  }
}

/** Where the value at a path of names and indexes stands in hand-written JSON. */
export function nodeAt(text: string, path: JSONPath): JsonNode | undefined {
  const tree = jsonc().parseTree(text, undefined, { allowTrailingComma: true });
  return tree && jsonc().findNodeAtLocation(tree, path);
}
