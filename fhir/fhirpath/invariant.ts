import type { InvariantContext, InvariantOutcome } from '../profile/definition.js';
import type { FhirValue } from '../value.js';
import { evaluate } from './evaluate.js';
import { Undecidable, type World } from './functions.js';
import { dataOf, nodeOf } from './nodes.js';

export type ExpressionContext = World & Pick<InvariantContext, 'resource' | 'rootResource' | 'holder' | 'type'>;

/** The object with a primitive's id and extensions. */
export function extrasOf({ holder }: Pick<InvariantContext, 'holder'>): FhirValue | undefined {
  const extras = holder?.node[`_${holder.name}`];
  return Array.isArray(extras) ? extras[holder?.index ?? 0] : extras;
}

/** Whether an invariant's expression holds. One that gives nothing, or stops at the data, has failed. */
export function checkExpression(
  expression: string,
  value: FhirValue | undefined,
  context: ExpressionContext,
  variables: Record<string, unknown> = {},
): InvariantOutcome {
  const { resource, rootResource, type } = context;
  try {
    const start = nodeOf(value, type, extrasOf(context));
    const items = evaluate(expression, start, { resource, rootResource, ...variables }, context);
    return items.length > 1 || (items.length === 1 && dataOf(items[0]) !== false);
  } catch (error) {
    return error instanceof Undecidable ? { notChecked: error.message } : false;
  }
}
