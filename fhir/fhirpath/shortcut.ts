// Most invariants use a small part of FHIRPath, on sound data. That part is run here, several times as fast.
// Whatever it is unsure of is left to the library.
import { baseType, isPrimitiveType, isResourceType } from '../base/model.js';
import { type FhirValue, isObject, isResource } from '../value.js';
import { rewriteExpression } from './evaluate.js';
import { functions, targetOf, worldName } from './functions.js';
import type { ExpressionContext } from './invariant.js';
import { dataOf, evaluatorOf, fhirpath, type Item } from './nodes.js';
import {
  areEqual,
  childrenOf,
  hasType,
  isText,
  isTruth,
  isWhole,
  notPlain,
  type Plain,
  plainNode,
  single,
} from './plain-values.js';

/** A node of the library's parser. */
interface Syntax {
  type: string;
  text?: string;
  children?: Syntax[];
  /** It starts a path. */
  atRoot?: number;
}

interface Scope {
  /** `$this`, which is also where an operand or an argument starts. */
  self: Plain[];
  context: ExpressionContext;
}

type Step = (focus: Plain[], scope: Scope) => Plain[];

function listed(value: Plain | undefined): Plain[] {
  return value === undefined ? [] : [value];
}

function on(step: Step, self: Plain[], { context }: Scope): Plain[] {
  return step(self, { self, context });
}

function holds(step: Step, self: Plain[], scope: Scope): boolean {
  return single(on(step, self, scope), isTruth) === true;
}

function onBoth<Value extends FhirValue>(
  isKind: (value: unknown) => value is Value,
  combine: (left: Value, right: Value) => Plain | undefined,
): (left: Plain[], right: Plain[]) => Plain | undefined {
  return (left, right) => {
    const [first, second] = [single(left, isKind), single(right, isKind)];
    return first === undefined || second === undefined ? undefined : combine(first, second);
  };
}

function negated(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

const operators = new Map<string | undefined, (left: Plain[], right: Plain[]) => Plain | undefined>([
  ['=', areEqual],
  ['!=', (left, right) => negated(areEqual(left, right))],
  ['xor', onBoth(isTruth, (left, right) => left !== right)],
  ['<', onBoth(isWhole, (left, right) => left < right)],
  ['<=', onBoth(isWhole, (left, right) => left <= right)],
  ['>', onBoth(isWhole, (left, right) => left > right)],
  ['>=', onBoth(isWhole, (left, right) => left >= right)],
  ['+', onBoth(isWhole, (left, right) => left + right)],
  ['-', onBoth(isWhole, (left, right) => left - right)],
  ['*', onBoth(isWhole, (left, right) => left * right)],
  ['mod', onBoth(isWhole, (left, right) => (right === 0 ? undefined : left % right))],
]);

/** By name and number of arguments. */
const calls: Partial<Record<string, (...steps: Step[]) => Step>> = {
  'exists/0': () => (focus) => [focus.length > 0],
  'empty/0': () => (focus) => [focus.length === 0],
  'count/0': () => (focus) => [focus.length],
  'not/0': () => (focus) => listed(negated(single(focus, isTruth))),
  'all/1': (test) => (focus, scope) => [focus.every((item) => holds(test, [item], scope))],
  'iif/3': (test, yes, no) => (focus, scope) => on(holds(test, focus, scope) ? yes : no, focus, scope),
  'extension/1': (url) => (focus, scope) => {
    const wanted = single(url(scope.self, scope), isText);
    const all = childrenOf(focus, 'extension');
    return wanted ? all.filter(({ data }) => isObject(data) && data.url === wanted) : [];
  },
  'resolve/0':
    () =>
    (focus, { context }) =>
      focus
        .map((item) => targetOf(item, context))
        .filter((target) => target !== undefined)
        .map((target) => plainNode(target, 'Resource')),
  'substring/2': (from, count) => (focus, scope) => {
    const text = single(focus, isText);
    const [start, length] = [single(from(scope.self, scope), isWhole), single(count(scope.self, scope), isWhole)];
    if (text === undefined || start === undefined || !length || length < 0 || start < 0 || start >= text.length)
      throw notPlain;
    return [text.slice(start, start + length)];
  },
  'toInteger/0': () => (focus) => {
    const text = single(focus, isText) ?? '';
    if (!/^\d{1,7}$/.test(text)) throw notPlain;
    return [Number(text)];
  },
};

/** The kit's own functions take the nodes of either. */
function ownCall(name: string, steps: Step[]): Step {
  const own = Object.hasOwn(functions, name) ? functions[name] : undefined;
  const kinds = own?.arity[steps.length];
  if (!own || !kinds) throw notPlain;
  return (focus, scope) => {
    const values = steps.map((step, index) =>
      kinds[index] === 'Expr'
        ? (self: Plain | Plain[]) => on(step, Array.isArray(self) ? self : [self], scope)
        : (single(step(scope.self, scope), isText) ?? []),
    );
    return own.fn.call({ vars: { [worldName]: scope.context } }, focus, ...values);
  };
}

function nameOf({ text = '' }: Syntax): string {
  if (!/^[A-Za-z]\w*$/.test(text)) throw notPlain;
  return text;
}

function typeNamed(syntax: Syntax): string {
  const type = nameOf(syntax);
  if (!isResourceType(type) && baseType(type)?.kind !== 'datatype') throw notPlain;
  return type;
}

function typeTest(syntax: Syntax): Step {
  const type = typeNamed(syntax);
  return (focus) => {
    if (focus.length > 1) throw notPlain;
    return focus.map((item) => hasType(item, type));
  };
}

function callOf(name: string, given: Syntax[]): Step {
  const only = given.length === 1 && given[0];
  if (name === 'is' && only) return typeTest(only);
  if (name === 'ofType' && only) {
    const type = typeNamed(only);
    return (focus) => focus.filter((item) => hasType(item, type));
  }
  const steps = given.map(stepOf);
  return calls[`${name}/${steps.length}`]?.(...steps) ?? ownCall(name, steps);
}

/** A path may start with the type of its focus, which for a primitive looks like any other name. */
function memberOf(name: string, isFirst: boolean): Step {
  const isType = !isPrimitiveType(name);
  return (focus) => {
    if (isType && focus.every((item) => typeof item === 'object' && isResource(item.data) && item.type === name))
      return focus;
    if (isType || (isFirst && focus.some((item) => !isObject(dataOf(item))))) throw notPlain;
    return childrenOf(focus, name);
  };
}

function constantOf({ type, text = '' }: Syntax): Plain {
  if (type === 'BooleanLiteral') return text === 'true';
  if (type === 'NumberLiteral' && /^\d{1,7}$/.test(text)) return Number(text);
  // The library knows the escapes.
  if (type === 'StringLiteral') return String(evaluatorOf(text)({})[0]);
  throw notPlain;
}

function stepOf(syntax: Syntax): Step {
  const { type, text, children = [] } = syntax;
  const [first = syntax, second] = children;
  if (/^(?:(?:Entire|Term)Expression|(?:Invocation|Parenthesized)Term)$/.test(type) && children.length === 1)
    return stepOf(first);
  if (type === 'ThisInvocation') return (_, { self }) => self;
  if (type === 'MemberInvocation') return memberOf(nameOf(first), syntax.atRoot !== undefined);
  if (type === 'LiteralTerm') {
    const value = constantOf(first);
    return () => [value];
  }
  if (type === 'ExternalConstantTerm' && (text === 'resource' || text === 'rootResource'))
    return (_, { context }) => [plainNode(context[text], 'Resource')];
  if (type === 'FunctionInvocation') {
    const [name = first, list] = first.children ?? [];
    return callOf(nameOf(name), list?.children ?? []);
  }
  if (!second) throw notPlain;
  const left = stepOf(first);
  if (type === 'TypeExpression' && text === 'is') {
    const test = typeTest(second);
    return (_, scope) => test(left(scope.self, scope), scope);
  }
  const right = stepOf(second);
  if (type === 'InvocationExpression') return (focus, scope) => right(left(focus, scope), scope);
  if (type === 'IndexerExpression')
    return (focus, scope) => listed(left(focus, scope)[single(right(focus, scope), isWhole) ?? -1]);
  const operator = operators.get(text);
  if (!operator) throw notPlain;
  return (_, scope) => listed(operator(left(scope.self, scope), right(scope.self, scope)));
}

const steps = new Map<string, Step | undefined>();

function compiled(expression: string): Step | undefined {
  if (steps.has(expression)) return steps.get(expression);
  try {
    steps.set(expression, stepOf(fhirpath().parse(rewriteExpression(expression))));
  } catch {
    steps.set(expression, undefined);
  }
  return steps.get(expression);
}

/** What an expression selects from a value without extras, or `undefined` if it takes the library to tell. */
export function evaluatePlainly(
  expression: string,
  value: FhirValue | undefined,
  context: ExpressionContext,
): Item[] | undefined {
  try {
    const self = [plainNode(value, context.type)];
    return compiled(expression)?.(self, { self, context });
  } catch {
    return undefined;
  }
}
