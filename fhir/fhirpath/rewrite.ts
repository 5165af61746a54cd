const token = /'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|\/\/[^\n]*|\/\*.*?\*\/|[\w$%]+|./gs;

/** Weakest first. */
const logicalOperators = [['implies'], ['or', 'xor'], ['and']];

function joinOperands(pieces: string[]): string {
  for (const operators of logicalOperators) {
    const at = pieces.findLastIndex((piece) => operators.includes(piece));
    if (at === -1) continue;
    const [left, right] = [joinOperands(pieces.slice(0, at)), joinOperands(pieces.slice(at + 1))];
    return pieces[at] === 'xor' ? `(${left}) xor (${right})` : `${pieces[at]}Lazily(${left}, ${right})`;
  }
  return pieces.join('');
}

/** Takes tokens up to and including the bracket that closes the current group. */
function rewriteGroup(tokens: Iterator<string, undefined>): string {
  let done = '';
  let pieces: string[] = [];
  for (;;) {
    const { value: piece = '' } = tokens.next();
    if (piece === '' || piece === ')' || piece === ']') return done + joinOperands(pieces) + piece;
    if (piece === ',') {
      done += `${joinOperands(pieces)},`;
      pieces = [];
    } else if (piece === '(' || piece === '[') {
      if (piece === '(' && pieces.at(-1) === 'as') pieces[pieces.length - 1] = 'ofType';
      pieces.push(piece + rewriteGroup(tokens));
    } else {
      pieces.push(/^\/[/*]/.test(piece) ? ' ' : piece);
    }
  }
}

/**
 * An expression in which `fhirpath` does as HL7's validator does, where no function can be replaced to that end:
 * `and`, `or` and `implies` leave out a right side that cannot matter, and `as()` takes many items, as in R4.
 */
export function rewriteExpression(expression: string): string {
  const tokens = (expression.match(token) ?? []).values();
  return rewriteGroup(tokens) + [...tokens].join('');
}
