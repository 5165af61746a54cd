/** Edits that turn one word into the other, where swapping two neighbours is one edit. */
function editDistance(a: string, b: string): number {
  const cost = (row: number[], column: number): number => row[column] ?? Infinity;
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = cost(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? cost(twoBack, j - 2) + 1 : Infinity;
      row.push(Math.min(replaced, swapped, cost(previous, j) + 1, cost(row, j - 1) + 1));
    }
    twoBack = previous;
    previous = row;
  }
  return cost(previous, b.length);
}

/** The candidate that `word` is most likely a slip for or, failing that, the shortest that contains it. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.toLowerCase();
  let nearest: string | undefined;
  let containing: string | undefined;
  let bound = Math.min(4, Math.max(1, Math.floor(typed.length / 3))) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const distance = Math.abs(known.length - typed.length) < bound ? editDistance(typed, known) : bound;
    if (distance < bound) {
      nearest = candidate;
      bound = distance;
    }
    if (typed.length >= 3 && known.includes(typed) && known.length < (containing?.length ?? Infinity)) {
      containing = candidate;
    }
  }
  return nearest ?? containing;
}

/** A sentence to append to a message, with its leading space, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const suggestion = closest(word, candidates);
  return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`;
}
