import { STATUS_CODES } from 'node:http';
import { parseObject } from './reply.js';

const longestLine = 400;
/** Java and .NET give the cause first, and Python last. */
const kept = { firstLines: 12, lastLines: 6, characters: 1000 };
/** The most of an HTML page that is searched. */
const searched = 200_000;
const stackFrame = /^(at \S.*[(:]|\.\.\. \d+ (more|common frames)|File ".*", line \d|[\w$.<>/]+\([\w .:]*\)$)/;

export function statusText(status: number): string {
  return `HTTP ${status} ${STATUS_CODES[status] ?? ''}`.trim();
}

function fieldsOf(value: unknown, name: string, depth: number): string[] {
  if (typeof value !== 'object' || value === null) return [`${name}: ${String(value)}`];
  if (depth === 0) return [];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, Array.isArray(value) ? name : key, depth - 1));
}

/** A stack trace often lies in one JSON string, XML attribute or HTML page. */
function plainText(body: string): string {
  const json = parseObject(body);
  if (json) return fieldsOf(json, '', 8).join('\n') || body;
  if (!/^\s*<(!doctype )?html/i.test(body)) return body.replace(/&#(xa|10);/gi, '\n');
  return body
    .slice(0, searched)
    .replace(/<(style|script)\b[^<]*/gi, '')
    .replace(/<\/?(b|i|u|a|span|code)\b[^<>]*>/gi, '')
    .replace(/<[^<>]*>/g, '\n');
}

/** A word that was cut in two could be the start of a CPR number, which masking would no longer know. */
function shortLine(line: string): string {
  return line.length > longestLine ? `${line.slice(0, longestLine).replace(/[\d -]{1,20}$/, '')}…` : line;
}

function within(lines: string[], most: number): string[] {
  let length = 0;
  return lines.slice(0, most).filter((line) => (length += line.length) <= kept.characters);
}

/** What a person needs of a body: its start and its end, without the frames of a stack trace. */
export function gistOf(body: string, redact: (text: string) => string): string {
  // Masked when its escapes are undone, and before it is cut, since half a secret would not be recognised.
  const lines = redact(plainText(body))
    .split('\n')
    .map((line) => shortLine(line.trim()))
    .filter((line) => line && !stackFrame.test(line));
  const first = within(lines, kept.firstLines);
  const rest = lines.slice(first.length);
  const last = within(rest.slice(-kept.lastLines).reverse(), kept.lastLines).reverse();
  return [...first, ...(last.length < rest.length ? ['…'] : []), ...last].join('\n');
}
