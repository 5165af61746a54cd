import { readStoreFile, type StoredInvariant } from '../base/store.js';
import { Undecidable } from '../fhirpath/functions.js';
import { checkExpression, type ExpressionContext } from '../fhirpath/invariant.js';
import { baseRules } from '../rules.js';
import { isMember } from '../terminology/terminology.js';
import type { Resource } from '../value.js';
import type { Tools, TypeCheck } from './surroundings.js';

/** What an expression of the base checks may ask about a value of this type in this resource. */
export function contextIn(resource: Resource, type: string, { references, terminology }: Tools): ExpressionContext {
  return {
    resource,
    rootResource: references.containerOf(resource) ?? resource,
    type,
    resolve: (reference, from = resource) => references.resolveLoosely(reference, from),
    memberOf: (value, url) => isMember(terminology, value, url),
    conformsTo() {
      throw new Undecidable('It asks whether a resource conforms to a profile.');
    },
  };
}

let stored: Partial<Record<string, StoredInvariant>> | undefined;

export function storedInvariant(type: string, key: string): StoredInvariant | undefined {
  return (stored ??= readStoreFile<Record<string, StoredInvariant>>('invariants'))[`${type} ${key}`];
}

/** Runs one of R4's invariants as FHIRPath, which takes a tenth of a second to load. */
export function expressionCheck(type: string, key: string): TypeCheck {
  return (node, around) => {
    const { human, expression } = storedInvariant(type, key) as StoredInvariant;
    const outcome = checkExpression(expression, node, contextIn(around.resource, type, around));
    const [rule, place] = [baseRules['fhir/invariant'], { node }];
    if (outcome === true) return;
    if (outcome && 'notChecked' in outcome) return around.faults.notChecked(key, place, outcome.notChecked);
    const message = `R4's invariant ${key} does not hold: ${human.trim().replace(/(?<![.!?])$/, '.')}`;
    around.faults.report({ rule, rank: 'invariant', place, message, scope: place });
  };
}
