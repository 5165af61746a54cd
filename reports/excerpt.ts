import type { ExcerptLine, ReportedFinding } from './result.js';
import { examplesPerRule } from './verdict/digest.js';

const contextLines = 2;
const beforeMark = 60;
const excerptWidth = 160;

/** Base64 can hide a CPR number from the masking, and tells a reader nothing. */
const base64Pattern =
  /(?<=(?:"data"\s*:\s*"|<(?:\w+:)?data\s+value=["']|Data>|base64,|Base64Binary"\s*:\s*"|Base64Binary\s+value=["']))[^"'<…]{12,}|(?=[A-Za-z+/]*\d)[A-Za-z0-9+/]{60,}=*/g;
const wordCharacter = /[\w+/\\&#;\-\u2010-\u2015\ud800-\udfff]/;
/** From a finding's column: a JSON member with its scalar value, an XML tag, or one token. */
const subjectPattern =
  /^(?:"(?:[^"\\]|\\.)*"?(?:\s*:\s*(?:"(?:[^"\\]|\\.)*"?|[^\s,\]}]+?(?=[\s,\]}"]|$)))?|<[^>]*>?|[^\s,"]+|.)/;

function withoutBase64(text: string): string {
  return text.replace(base64Pattern, '…');
}

/** A cut never falls in a word or between two numbers: half a CPR number would escape the masking. */
function splitsWord(line: string, at: number): boolean {
  const around = line.slice(Math.max(0, at - 2), at + 2);
  return (wordCharacter.test(line[at - 1] ?? '') && wordCharacter.test(line[at] ?? '')) || /\d\s\d/.test(around);
}

function cut(line: string, from: number, anchor: number): { before: string; after: string } {
  let start = from;
  while (start > 0 && start < anchor && splitsWord(line, start)) start++;
  let end = Math.min(line.length, start + excerptWidth);
  while (end < line.length && end > anchor && splitsWord(line, end)) end--;
  return {
    before: (start > 0 ? '…' : '') + withoutBase64(line.slice(start, anchor)),
    after: withoutBase64(line.slice(anchor, end)) + (end < line.length ? '…' : ''),
  };
}

function markedLine(line: number, source: string, column: number): ExcerptLine {
  const anchor = Math.min(column - 1, source.length);
  const { before, after } = cut(source, source.length > excerptWidth ? Math.max(0, anchor - beforeMark) : 0, anchor);
  const length = subjectPattern.exec(after)?.[0].length ?? 0;
  return { line, text: before + after, mark: [before.length, before.length + length] };
}

function excerptOf(lines: string[], line: number, column: number): ExcerptLine[] {
  const last = Math.min(line + contextLines, Math.max(line, lines.length - (lines.at(-1) === '' ? 1 : 0)));
  return lines.slice(Math.max(0, line - 1 - contextLines), last).map((source, offset) => {
    const number = Math.max(1, line - contextLines) + offset;
    return number === line ? markedLine(number, source, column) : { line: number, text: cut(source, 0, 0).after };
  });
}

/** Adds source lines to the first findings of each rule in a run. No report shows more, and memory stays flat. */
export class Excerpts {
  readonly #given = new Map<string, number>();

  add(findings: ReportedFinding[], text: string): ReportedFinding[] {
    let lines: string[] | undefined;
    return findings.map((finding) => {
      const given = this.#given.get(finding.rule) ?? 0;
      if (finding.line === undefined || given >= examplesPerRule) return finding;
      this.#given.set(finding.rule, given + 1);
      lines ??= text.split(/\r\n?|\n/, Math.max(...findings.map(({ line }) => line ?? 0)) + contextLines);
      // A copy, since a slice of a string keeps the whole file in memory.
      return { ...finding, excerpt: structuredClone(excerptOf(lines, finding.line, finding.column ?? 1)) };
    });
  }
}
