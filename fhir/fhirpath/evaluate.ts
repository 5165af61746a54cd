import { ReferenceIndex } from '../references.js';
import { isMember, terminologyOf } from '../terminology/terminology.js';
import type { Resource } from '../value.js';
import { functions, Undecidable, type World, worldName } from './functions.js';
import { type Evaluator, evaluatorOf, fhirpath, type Item, nodeOf } from './nodes.js';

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

/** Turns the operator in `value as FHIR.string` into a call. */
function withoutCasts(tokens: string[]): string[] {
  const result: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const isOperator = tokens[at] === 'as' && result.at(-1) !== '.' && /^\s$/.test(tokens[at + 1] ?? '');
    const start = isOperator ? tokens.findIndex((piece, index) => index > at && piece.trim() !== '') : -1;
    if (start === -1 || tokens[start] === '(') {
      result.push(tokens[at] ?? '');
      continue;
    }
    at = tokens[start + 1] === '.' ? start + 2 : start;
    result.push('.', 'ofType', '(', ...tokens.slice(start, at + 1), ')');
  }
  return result;
}

/**
 * An expression in which `fhirpath` does as HL7's validator does, where no function can be replaced to that end:
 * `and`, `or` and `implies` leave out a right side that cannot matter, and `as` is `ofType()`, as in R4.
 */
export function rewriteExpression(expression: string): string {
  const tokens = withoutCasts(expression.match(token) ?? []).values();
  return rewriteGroup(tokens) + [...tokens].join('');
}

const constants = { sct: 'http://snomed.info/sct', loinc: 'http://loinc.org' };
const compiled = new Map<string, Evaluator>();

function compile(expression: string): Evaluator {
  try {
    let evaluator = compiled.get(expression);
    if (!evaluator)
      compiled.set(expression, (evaluator = evaluatorOf(rewriteExpression(expression), undefined, functions)));
    return evaluator;
  } catch {
    throw new Undecidable('Its expression is not FHIRPath that the kit can read.');
  }
}

/** Runs an expression as HL7's validator would. It throws `Undecidable` when the kit is what falls short. */
export function evaluate(expression: string, start: Item[], variables: Record<string, unknown>, world: World): Item[] {
  try {
    return compile(expression)(start, { ...constants, ...variables, [worldName]: world });
  } catch (error) {
    const message = error instanceof Error ? error.message : '';
    const isUnsupported = /^Not impl|undefined environment variable|asynchronous/.test(message);
    throw isUnsupported ? new Undecidable(`The kit cannot run its expression (${message}).`) : error;
  }
}

/** The plain values that an expression selects from a resource, offline. It throws if the expression cannot be run. */
export function evaluateOn(resource: Resource, expression: string, variables: Record<string, unknown> = {}): unknown[] {
  let references: ReferenceIndex | undefined;
  const world: World = {
    resolve: (reference, from) => (references ??= new ReferenceIndex(resource)).resolve(reference, from ?? resource),
    memberOf: (value, url) => isMember(terminologyOf(), value, url),
    conformsTo: () => {
      throw new Undecidable('conformsTo() needs a release.');
    },
  };
  const items = evaluate(
    expression,
    nodeOf(resource, 'Resource'),
    { resource, rootResource: resource, ...variables },
    world,
  );
  return fhirpath().resolveInternalTypes(items) as unknown[];
}
