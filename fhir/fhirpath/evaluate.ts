import { ReferenceIndex } from '../references.js';
import { isMember } from '../terminology/membership.js';
import { terminologyOf } from '../terminology/terminology.js';
import type { Resource } from '../value.js';
import { functionsFor, type Host, Undecidable } from './functions.js';
import { type Evaluator, evaluatorOf, fhirpath, type Item, nodeOf } from './nodes.js';
import { rewriteExpression } from './rewrite.js';

const constants = { sct: 'http://snomed.info/sct', loinc: 'http://loinc.org' };
const rewritten = new Map<string, string>();

function compile(expression: string): Evaluator {
  try {
    if (!rewritten.has(expression)) rewritten.set(expression, rewriteExpression(expression));
    return evaluatorOf(rewritten.get(expression) as string);
  } catch {
    throw new Undecidable('Its expression is not FHIRPath that the kit can read.');
  }
}

/** Runs an expression as HL7's validator would. It throws `Undecidable` when the kit is what falls short. */
export function evaluate(expression: string, start: Item[], variables: Record<string, unknown>, host: Host): Item[] {
  try {
    return compile(expression)(start, { ...constants, ...variables }, { userInvocationTable: functionsFor(host) });
  } catch (error) {
    const isUnsupported = /^Not impl|undefined environment variable|asynchronous/.test((error as Error).message);
    throw isUnsupported ? new Undecidable(`The kit cannot run its expression (${(error as Error).message}).`) : error;
  }
}

/** The plain values that an expression selects from a resource, offline. It throws if the expression cannot be run. */
export function evaluateOn(resource: Resource, expression: string, variables: Record<string, unknown> = {}): unknown[] {
  let references: ReferenceIndex | undefined;
  const host: Host = {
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
    host,
  );
  return fhirpath().resolveInternalTypes(items) as unknown[];
}
