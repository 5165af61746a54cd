/** Both count from 1. A column counts UTF-16 code units, as editors do. */
export interface Position {
  line: number;
  column: number;
}

/** The position of each offset, in the order given, from one pass over the text. */
export function positionsAt(text: string, offsets: readonly number[]): Position[] {
  const positions: Position[] = [];
  if (offsets.length === 0) return positions;
  const ascending = [...offsets.entries()].sort(([, a], [, b]) => a - b);
  const firstFeed = text.indexOf('\n');
  const lineEnd = firstFeed === -1 ? '\r' : '\n';
  let line = 1;
  let lineStart = 0;
  let nextEnd = firstFeed === -1 ? text.indexOf(lineEnd) : firstFeed;
  for (const [index, offset] of ascending) {
    while (nextEnd !== -1 && nextEnd < offset) {
      line++;
      lineStart = nextEnd + 1;
      nextEnd = text.indexOf(lineEnd, lineStart);
    }
    positions[index] = { line, column: offset - lineStart + 1 };
  }
  return positions;
}

export function positionAt(text: string, offset: number): Position {
  return positionsAt(text, [offset])[0] as Position;
}
