import { shortName, withoutVersion } from '../../fhir/canonical.js';
import { evaluateOn } from '../../fhir/fhirpath/evaluate.js';
import { Undecidable } from '../../fhir/fhirpath/functions.js';
import { isObject, type Resource } from '../../fhir/value.js';
import { listOf, quote } from '../../fhir/wording.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { ContentValidation } from '../../profiles/validate.js';
import { counted } from '../../reports/text.js';
import { errorsIn } from '../messaging/inspect.js';
import type { Assertion, Script, Variable } from './script.js';

const placeholder = /\$\{([^}]*)\}/g;
const literalOrPlaceholder = /'(?:\\.|[^'\\])*'|\$\{[^}]*\}/g;

/** What an expression selects, as text. */
function valuesOf(resource: Resource, expression: string): string[] {
  // HL7's engine compares primitives as text, so to it a count can equal '2'.
  const asMeant = expression.replace(/(?<=\bcount\(\)\s*!?=\s*)'(\d+)'/g, '$1');
  return evaluateOn(resource, asMeant).map((value) => (isObject(value) ? JSON.stringify(value) : String(value)));
}

/** The variables of a script, and the messages that they are read from. A fault in the script is `Undecidable`. */
export class Scope {
  /** By the id of a fixture, a request or a response. */
  readonly sources = new Map<string, Resource>();
  readonly #variables: Map<string, Variable>;

  constructor(variables: Map<string, Variable>) {
    this.#variables = variables;
  }

  source(id: string): Resource {
    const source = this.sources.get(id);
    if (!source) throw new Undecidable(`It reads from ${quote(id)}, which is no message of the script at that point.`);
    return source;
  }

  #valueOf(name: string): string {
    const variable = this.#variables.get(name);
    if (!variable) throw new Undecidable(`It uses the variable ${quote(name)}, which the script does not define.`);
    const { expression, sourceId, defaultValue } = variable;
    const isReadable = expression !== undefined && sourceId !== undefined;
    const value = (isReadable ? valuesOf(this.source(sourceId), expression)[0] : undefined) ?? defaultValue;
    if (value !== undefined) return value;
    if (!isReadable) throw new Undecidable(`Its variable ${quote(name)} is not a FHIRPath expression on a message.`);
    throw new Error(`The variable ${quote(name)} has no value, since ${expression} selects nothing.`);
  }

  inText(text: string): string {
    return text.replace(placeholder, (_, name: string) => this.#valueOf(name));
  }

  /** A value always goes in as a string, so that no message can change the expression that judges it. */
  inExpression(expression: string): string {
    const escaped = (_: string, name: string): string => this.#valueOf(name).replace(/['\\]/g, '\\$&');
    return expression.replace(literalOrPlaceholder, (part) =>
      (part.startsWith("'") ? part : `'${part}'`).replace(placeholder, escaped),
    );
  }
}

/** How an action went, in the codes of a TestReport. */
export interface ActionResult {
  result: 'pass' | 'warning' | 'fail' | 'skip';
  /** Why it did not simply pass. */
  reason?: string;
}

interface Setting {
  script: Script;
  release: Release;
  scope: Scope;
  /** The message of the last operation, which its request and its response share. */
  message: Resource;
  /** The HTTP status of the last operation. */
  status: number;
  validate(message: Resource, profile: string): ContentValidation;
}

const responses: Record<string, string> = { okay: '200', created: '201', noContent: '204' };

type Comparison = (value: string, expected: string) => boolean;

const ordered =
  (sign: number): Comparison =>
  (value, expected) => {
    const difference = Number(value) - Number(expected);
    return Number.isNaN(difference)
      ? value !== expected && value > expected === sign > 0
      : Math.sign(difference) === sign;
  };

const comparisons: Record<string, Comparison> = {
  equals: (value, expected) => value === expected,
  in: (value, expected) => expected.split(',').some((item) => item.trim() === value),
  contains: (value, expected) => value.includes(expected),
  greaterThan: ordered(1),
  lessThan: ordered(-1),
};

const pass: ActionResult = { result: 'pass' };

function verdict(holds: boolean, reason: () => string): ActionResult {
  return holds ? pass : { result: 'fail', reason: reason() };
}

function listed(values: string[]): string {
  return values.length > 0 ? listOf(values.slice(0, 5).map(quote), 'and') : 'nothing';
}

/** R4 does not say what several values mean. One of them must match, and for a negative operator none may. */
function compare(subject: string, values: string[], operator: string = 'equals', expected?: string): ActionResult {
  const isNegative = operator.startsWith('not');
  const positive = isNegative ? operator.charAt(3).toLowerCase() + operator.slice(4) : operator;
  const found = `${subject} is ${listed(values)}`;
  if (positive === 'empty') return verdict((values.length === 0) !== isNegative, () => `${found}.`);
  const comparison = Object.hasOwn(comparisons, positive) ? comparisons[positive] : undefined;
  if (!comparison) throw new Undecidable(`The kit does not know its operator ${quote(operator)}.`);
  if (expected === undefined) throw new Undecidable('It has no value to compare with.');
  const match = values.findIndex((value) => comparison(value, expected));
  if (match > 0 && !isNegative) {
    return {
      result: 'warning',
      reason: `${found}. That passes here, but would fail where only the first value counts.`,
    };
  }
  const holds = isNegative ? values.length > 0 && match < 0 : match === 0;
  return verdict(
    holds,
    () => `${found}, but the script asks for ${operator === 'equals' ? '' : `${operator} `}${quote(expected)}.`,
  );
}

/** Of a comparison with a literal, the side that the message decides says more than "false" does. */
function explainFalse(message: Resource, expression: string): string {
  const [, left = '', right] = /^(.*?) ((?:!?=|[<>]=?) (?:'(?:\\.|[^'\\])*'|\w+))$/s.exec(expression) ?? [];
  const isWhole = right !== undefined && !/\s(?:and|or|xor|implies)\s/.test(left);
  return isWhole
    ? `${left} is ${listed(valuesOf(message, left))}, but the script asks for ${right.replace(/^= /, '')}.`
    : `This is not true: ${expression}`;
}

function checkExpression(assertion: Assertion, given: string, message: Resource, { scope }: Setting): ActionResult {
  const { operator, value, compareToSourceId, compareToSourceExpression } = assertion;
  const expression = scope.inExpression(given);
  const values = valuesOf(message, expression);
  if (compareToSourceId !== undefined && compareToSourceExpression !== undefined) {
    const [other] = valuesOf(scope.source(compareToSourceId), scope.inExpression(compareToSourceExpression));
    return compare(expression, values, operator, other);
  }
  if (value !== undefined || (operator !== undefined && operator !== 'eval')) {
    return compare(expression, values, operator, value && scope.inText(value));
  }
  // As in FHIRPath itself, anything that is there and is not false counts as true.
  return verdict(values.length > 0 && !values.includes('false'), () => explainFalse(message, expression));
}

function checkProfile(id: string, message: Resource, { script, release, validate }: Setting): ActionResult {
  const url = withoutVersion(script.profiles.get(id) ?? id);
  if (!release.definitions.profile(url)) throw new Undecidable(`${release.id} has no profile ${shortName(url)}.`);
  const errors = errorsIn(validate(message, url).findings);
  return verdict(
    errors.length === 0,
    () =>
      `The message has ${counted(errors.length, 'error')}. The first is at ${errors[0]?.path}: ${errors[0]?.message}`,
  );
}

function evaluate(assertion: Assertion, setting: Setting): ActionResult {
  const { unknown, sourceId, operator, expression, resource, response, responseCode, validateProfileId } = assertion;
  if (unknown.length > 0) throw new Undecidable(`The kit does not evaluate its ${listOf(unknown.map(quote), 'and')}.`);
  const message = sourceId === undefined ? setting.message : setting.scope.source(sourceId);
  const status = responseCode ?? (response && (responses[response] ?? response));
  if (status !== undefined) return compare('The HTTP status', [String(setting.status)], operator, status);
  if (resource !== undefined) return compare('The resource type', [message.resourceType], operator, resource);
  if (validateProfileId !== undefined) return checkProfile(validateProfileId, message, setting);
  if (expression !== undefined) return checkExpression(assertion, expression, message, setting);
  throw new Undecidable('It asserts nothing that a program can check.');
}

/** What the kit cannot evaluate is skipped. An expression that the message makes break down has failed. */
export function resultOfAssertion(assertion: Assertion, setting: Setting): ActionResult {
  let outcome: ActionResult;
  try {
    outcome = evaluate(assertion, setting);
  } catch (error) {
    outcome = { result: error instanceof Undecidable ? 'skip' : 'fail', reason: (error as Error).message };
  }
  return outcome.result === 'fail' && assertion.warningOnly ? { ...outcome, result: 'warning' } : outcome;
}

export function isOfResponse({ response, responseCode }: Assertion): boolean {
  return (response ?? responseCode) !== undefined;
}
