import type { ExcerptLine, ReportedFinding } from './result.js';
import { examplesPerRule } from './verdict/digest.js';

const contextLines = 2;
const beforeMark = 60;
const excerptWidth = 160;

/** Base64 can hide a CPR number from the masking, and tells a reader nothing. Each of these opens some. */
const base64Opening =
  /"(?:data|\w*Base64Binary)"\s*:\s*"|<(?:[\w.-]+:)?(?:data|\w*Base64Binary|BinaryContent)(?:\s[^<>]{0,200}?(?:value\s*=\s*["']|(?<!\/)>)|>)|base64,/gi;
const shortestBase64 = 12;
const longBase64 = /(?=[A-Za-z+/]*\d)[A-Za-z0-9+/]{60,}=*/g;
const wordCharacter = /[\w+/\\&#;\-\u2010-\u2015\ud800-\udfff]/;
/** From a finding's column: a JSON member with its scalar value, an XML tag, or one token. */
const subjectPattern =
  /^(?:"(?:[^"\\]|\\.)*"?(?:\s*:\s*(?:"(?:[^"\\]|\\.)*"?|[^\s,\]}]+?(?=[\s,\]}"]|$)))?|<[^>]*>?|[^\s,"]+|.)/;

type Span = [start: number, end: number];

/** Where a text has base64, over however many lines, up to an offset. */
function base64Spans(text: string, limit: number): Span[] {
  const spans: Span[] = [];
  const opening = new RegExp(base64Opening);
  for (let found; (found = opening.exec(text)) && found.index < limit;) {
    const start = opening.lastIndex;
    const closing = found[0].endsWith('>') ? /<\//g : /["'<]/g;
    closing.lastIndex = start;
    const end = closing.exec(text)?.index ?? text.length;
    if (end - start >= shortestBase64) spans.push([start, end]);
    opening.lastIndex = end;
  }
  return spans;
}

/** Some lines of a text. Only these are kept, since an attachment may fill a million. */
class Source {
  readonly #text: string;
  readonly #lines = new Map<number, Span>();
  readonly #base64: Span[];

  constructor(text: string, around: number[]) {
    this.#text = text;
    const offsets = Array.from({ length: 2 * contextLines + 1 }, (_, index) => index - contextLines);
    const wanted = new Set(around.flatMap((line) => offsets.map((offset) => line + offset)));
    const last = Math.max(...wanted);
    const lineEnd = /\r\n?|\n/g;
    let start = 0;
    for (let line = 1; line <= last && start <= text.length; line++) {
      const found = lineEnd.exec(text);
      const isAfterLastLine = start === text.length && !around.includes(line);
      if (wanted.has(line) && !isAfterLastLine) this.#lines.set(line, [start, found?.index ?? text.length]);
      start = found ? lineEnd.lastIndex : text.length + 1;
    }
    this.#base64 = base64Spans(text, start);
  }

  linesAround(line: number): SourceLine[] {
    return [...this.#lines]
      .filter(([number]) => Math.abs(number - line) <= contextLines)
      .map(([number, [start, end]]) => ({
        number,
        text: this.#text.slice(start, end),
        shown: (from, to) => this.#withoutBase64(start + from, start + to),
      }));
  }

  #withoutBase64(from: number, to: number): string {
    let [shown, at] = ['', from];
    for (const [start, end] of this.#base64) {
      if (end <= from || start >= to || from === to) continue;
      shown += `${this.#text.slice(at, Math.max(at, start))}…`;
      at = Math.min(end, to);
    }
    return (shown + this.#text.slice(at, to)).replace(longBase64, '…');
  }
}

interface SourceLine {
  number: number;
  text: string;
  /** A part of it, without its base64. */
  shown(from: number, to: number): string;
}

/** A cut never falls in a word or between two numbers: half a CPR number would escape the masking. */
function splitsWord(line: string, at: number): boolean {
  const around = line.slice(Math.max(0, at - 2), at + 2);
  return (wordCharacter.test(line[at - 1] ?? '') && wordCharacter.test(line[at] ?? '')) || /\d\s\d/.test(around);
}

function cut({ text: line, shown }: SourceLine, from: number, anchor: number): { before: string; after: string } {
  let start = from;
  while (start > 0 && start < anchor && splitsWord(line, start)) start++;
  let end = Math.min(line.length, start + excerptWidth);
  while (end < line.length && end > anchor && splitsWord(line, end)) end--;
  return {
    before: (start > 0 ? '…' : '') + shown(start, anchor),
    after: shown(anchor, end) + (end < line.length ? '…' : ''),
  };
}

function markedLine(source: SourceLine, column: number): ExcerptLine {
  const { number: line, text } = source;
  const anchor = Math.min(column - 1, text.length);
  const { before, after } = cut(source, text.length > excerptWidth ? Math.max(0, anchor - beforeMark) : 0, anchor);
  const length = subjectPattern.exec(after)?.[0].length ?? 0;
  return { line, text: before + after, mark: [before.length, before.length + length] };
}

function excerptOf(source: Source, line: number, column: number): ExcerptLine[] {
  return source
    .linesAround(line)
    .map((one) => (one.number === line ? markedLine(one, column) : { line: one.number, text: cut(one, 0, 0).after }));
}

/** Adds source lines to the first findings of each rule in a run. No report shows more, and memory stays flat. */
export class Excerpts {
  readonly #given = new Map<string, number>();

  wants({ rule, line }: ReportedFinding): boolean {
    return line !== undefined && (this.#given.get(rule) ?? 0) < examplesPerRule;
  }

  add(findings: ReportedFinding[], text: string): ReportedFinding[] {
    let source: Source | undefined;
    return findings.map((finding) => {
      if (!this.wants(finding)) return finding;
      this.#given.set(finding.rule, (this.#given.get(finding.rule) ?? 0) + 1);
      source ??= new Source(
        text,
        findings.flatMap(({ line }) => line ?? []),
      );
      // A copy, since a slice of a string keeps the whole file in memory.
      return { ...finding, excerpt: structuredClone(excerptOf(source, finding.line ?? 1, finding.column ?? 1)) };
    });
  }
}
