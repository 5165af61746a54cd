import { evaluateOn } from '../../fhir/fhirpath/evaluate.js';
import { Undecidable } from '../../fhir/fhirpath/functions.js';
import { isObject, type Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import type { Variable } from './script.js';

const placeholder = /\$\{([^}]*)\}/g;
const literalOrPlaceholder = /'(?:\\.|[^'\\])*'|\$\{[^}]*\}/g;

/** What an expression selects, as text. */
export function valuesOf(resource: Resource, expression: string): string[] {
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
