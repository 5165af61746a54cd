import type * as Jsonc from 'jsonc-parser';
import { limits } from '../limits.js';
import { lazyLibrary } from '../load-library.js';

export const jsonc = lazyLibrary<typeof Jsonc>('jsonc-parser');

interface JsonFault {
  /** A clause in plain words. */
  cause: string;
  offset: number;
}

const causes: Record<string, string> = {
  InvalidNumberFormat: 'a number is malformed',
  PropertyNameExpected: 'a property name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: 'there is more after the end of the value',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string is not closed on its line (a line break in a string is written \\n)',
  UnexpectedEndOfNumber: 'a number is cut short',
  InvalidUnicode: 'a \\u is not followed by four hexadecimal digits',
  InvalidEscapeCharacter: 'a string has a backslash that is not doubled',
  InvalidCharacter: 'a string has a raw tab or other control character',
};

function endsTooSoon(text: string): JsonFault {
  return { cause: 'it ends too soon', offset: text.trimEnd().length };
}

function describe(text: string, code: string, offset: number, length: number): JsonFault {
  const cutShort = code === 'UnexpectedEndOfString' ? offset + length >= text.length : offset >= text.length;
  if (cutShort) return endsTooSoon(text);
  if (text.charCodeAt(offset) === 0) return { cause: 'it has zero bytes, as when a whole buffer is saved', offset };
  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset))) {
    return { cause: 'there is a comma after the last item', offset: before.length - 1 };
  }
  const found = text.slice(offset, offset + Math.min(length, 20));
  const shown = /^[!-~]/.test(found) ? found : `U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return { cause: causes[code] ?? `${shown} is not JSON (names and strings take straight double quotes)`, offset };
}

/** The scanner builds strings piece by piece, which for a large attachment takes gigabytes. */
const longestToScan = 10_000_000;

/** The native parser says less about the cause, and not always where it is. */
function findNativeFault(text: string): JsonFault | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    const offset = Number(/at position (\d+)/.exec(message)?.[1] ?? 0);
    const isCutShort = offset >= text.length || message.startsWith('Unexpected end');
    return isCutShort ? endsTooSoon(text) : { cause: 'it has something that JSON does not allow', offset };
  }
}

/** The first syntax fault in a text. `tolerant` allows comments and trailing commas. */
export function findJsonFault(text: string, tolerant: boolean = false): JsonFault | undefined {
  if (text.length > longestToScan) return findNativeFault(text);
  let fault: JsonFault | undefined;
  let depth = 0;
  const stop = (found: JsonFault): never => {
    fault = found;
    throw new Error(found.cause);
  };
  const enter = (offset: number): void => {
    if (++depth > limits.nesting) stop({ cause: `it has more than ${limits.nesting} levels of nesting`, offset });
  };
  const leave = (): void => void depth--;
  const visitor: Jsonc.JSONVisitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onError: (code, offset, length) => stop(describe(text, jsonc().printParseErrorCode(code), offset, length)),
  };
  try {
    jsonc().visit(text, visitor, { disallowComments: !tolerant, allowTrailingComma: tolerant });
  } catch (error) {
    if (!fault) throw error;
  }
  return fault;
}
