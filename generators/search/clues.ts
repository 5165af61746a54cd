import fc from 'fast-check';

/** What an invariant's FHIRPath gives away about the edits that may change its verdict. */
export interface InvariantClues {
  /** Its words, among which are the elements and types that it reads. */
  names: Set<string>;
  /** Its string literals, and texts that match its regular expressions. */
  texts: string[];
  numbers: number[];
  valueSets: string[];
  /** The operands of its `and`, `or`, `xor` and `implies`. An edit that turns one of them is a step on the way. */
  conditions: string[];
}

const literal = /(?:(\w+)\s*\(\s*)?'((?:[^'\\]|\\.)*)'/g;
const escapes: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  f: '\f',
  "'": "'",
  '"': '"',
  '/': '/',
  '\\': '\\',
};

function textsMatching(pattern: string): string[] {
  try {
    const whole = new RegExp(`^(?:${pattern.replace(/(?<![[\\])\^|(?<!\\)\$/g, '')})$`);
    return fc.sample(fc.stringMatching(whole, { size: 'xsmall' }), { seed: 1, numRuns: 4, unbiased: true });
  } catch {
    // Java has forms that JavaScript lacks, and fast-check takes no lookarounds.
    return [];
  }
}

function conditionsOf(expression: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of expression.matchAll(/'(?:[^'\\]|\\.)*'|[()]|\s(?:and|or|xor|implies)\s/g)) {
    depth += Number(token === '(') - Number(token === ')');
    if (depth > 0 || !/^\s/.test(token)) continue;
    parts.push(expression.slice(start, index));
    start = index + token.length;
  }
  if (parts.length > 0) return [...parts, expression.slice(start)].flatMap(conditionsOf);
  const inner = /^\s*\((.*)\)(?:\.not\(\))?\s*$/s.exec(expression)?.[1];
  // "(a) = (b)" also starts and ends with a bracket.
  return inner === undefined || /^[^(]*\)/.test(inner.replace(/\([^()]*\)/g, '')) ? [expression] : conditionsOf(inner);
}

const known = new Map<string, InvariantClues>();

export function cluesOf(expression: string): InvariantClues {
  let clues = known.get(expression);
  if (clues) return clues;
  const literals = [...expression.matchAll(literal)].map(([, callee, text = '']) => ({
    callee,
    text: text.replace(/\\(.)/g, (escape, letter: string) => escapes[letter] ?? escape),
  }));
  const code = expression.replace(literal, '$1 ');
  const texts = literals.flatMap(({ callee, text }) => (callee?.startsWith('matches') ? textsMatching(text) : text));
  clues = {
    names: new Set(code.match(/%?[A-Za-z]\w*/g)),
    texts: [...new Set(texts)].filter((text) => text.trim() !== ''),
    numbers: [...new Set(code.match(/\b\d+(?:\.\d+)?\b/g)?.map(Number))],
    valueSets: literals.filter(({ callee }) => callee === 'memberOf').map(({ text }) => text),
    conditions: conditionsOf(expression),
  };
  known.set(expression, clues);
  return clues;
}
