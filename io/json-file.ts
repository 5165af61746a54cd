import { readFileSync, statSync } from 'node:fs';
import { decodeText } from './encoding.js';
import { findJsonFault, jsonc } from './json-syntax.js';
import { formatBytes, limits } from './limits.js';
import { positionAt } from './position.js';
import { causeOf } from './system-error.js';
import { UserError } from './user-error.js';

export function readText(path: string): string {
  try {
    if (statSync(path).size > limits.fileBytes) throw new Error(`it is larger than ${formatBytes(limits.fileBytes)}`);
    return decodeText(readFileSync(path)).text;
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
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
    if (fault)
      throw new UserError(`${placeIn(path, text, fault.offset)}: The JSON is not well-formed: ${fault.cause}.`);
    return jsonc().parse(text, undefined, { allowTrailingComma: true });
  }
}
