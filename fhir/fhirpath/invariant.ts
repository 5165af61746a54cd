import type { InvariantContext, InvariantOutcome } from '../profile/definition.js';
import { extrasName } from '../select.js';
import type { FhirValue } from '../value.js';
import { evaluate } from './evaluate.js';
import { Undecidable, type World } from './functions.js';
import { dataOf, type Item, nodeOf } from './nodes.js';
import { evaluatePlainly } from './shortcut.js';

export type ExpressionContext = World & Pick<InvariantContext, 'resource' | 'rootResource' | 'holder' | 'type'>;

/** The object with a primitive's id and extensions. */
export function extrasOf({ holder }: Pick<InvariantContext, 'holder'>): FhirValue | undefined {
  const extras = holder?.node[extrasName(holder.name)];
  return Array.isArray(extras) ? extras[holder?.index ?? 0] : extras;
}

function isTrue(items: Item[]): boolean {
  return items.length > 1 || (items.length === 1 && dataOf(items[0]) !== false);
}

/** Whether an invariant's expression holds. One that gives nothing, or stops at the data, has failed. */
export function checkExpression(
  expression: string,
  value: FhirValue | undefined,
  context: ExpressionContext,
  variables: Record<string, unknown> = {},
): InvariantOutcome {
  const { resource, rootResource, type } = context;
  const extras = extrasOf(context);
  // A failure is always the library's word.
  if (extras === undefined && isTrue(evaluatePlainly(expression, value, context) ?? [])) return true;
  try {
    const start = nodeOf(value, type, extras);
    return isTrue(evaluate(expression, start, { resource, rootResource, ...variables }, context));
  } catch (error) {
    return error instanceof Undecidable ? { notChecked: error.message } : false;
  }
}
