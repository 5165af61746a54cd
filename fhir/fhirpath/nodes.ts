import type * as Fhirpath from 'fhirpath';
import { lazyLibrary } from '../../io/load-library.js';
import { isPrimitiveType } from '../base/model.js';
import { Decimal, type FhirValue, isObject } from '../value.js';
import { capitalise } from '../wording.js';

export const fhirpath: () => typeof Fhirpath = lazyLibrary('fhirpath');
const r4Model = lazyLibrary<Fhirpath.Model>('fhirpath/fhir-context/r4');

/** An element with its type, or a plain value that an expression made. */
export type Item = unknown;

export type Evaluator = (start: unknown, variables?: Record<string, unknown>) => Item[];

export function isNode(item: Item): item is Fhirpath.ResourceNode {
  return typeof item === 'object' && item !== null && 'parentResNode' in item && 'propName' in item;
}

export function dataOf(item: Item): unknown {
  return isNode(item) ? (item.data ?? undefined) : item;
}

function isPrimitive(item: Item): boolean {
  const data = dataOf(item);
  return data instanceof fhirpath().FP_Decimal || (data !== undefined && !isObject(data));
}

/** The kit's `Decimal` means nothing to `fhirpath`, alone or in a Quantity. */
function convertDecimal(node: Fhirpath.ResourceNode): void {
  const data: unknown = node.data;
  if (data instanceof Decimal) node.data = fhirpath().FP_Decimal.getDecimal(data.text);
  else if (isObject(data) && data.value instanceof Decimal) node.data = { ...data, value: Number(data.value) };
}

/** Runs after each step of an expression, and amends what the step selected. */
function amendStep(_context: unknown, focus: Item[], selected: Item[], step: { type: string; text?: string }): void {
  if (step.type === 'MemberInvocation' && step.text === 'value' && focus.some(isPrimitive)) {
    // To HL7's validator, the `value` of a primitive is its own text.
    const elements = selected.splice(0).filter((item) => isNode(item) && !isPrimitive(item.parentResNode));
    for (const item of [...elements, ...focus.filter(isPrimitive).map(dataOf)]) selected.push(item);
  }
  if (Array.isArray(selected)) for (const item of selected) if (isNode(item)) convertDecimal(item);
}

/** `base` is the type of the data that the expression will start from, where that data does not tell. */
export function evaluatorOf(expression: string, base?: string, functions?: Fhirpath.UserInvocationTable): Evaluator {
  const options = {
    resolveInternalTypes: false,
    debugger: amendStep,
    traceFn: () => undefined,
    userInvocationTable: functions,
  };
  return fhirpath().compile(base === undefined ? expression : { base, expression }, r4Model(), options);
}

const starts = new Map<string, Evaluator>();

/** `extras` is the object with a primitive's id and extensions. */
export function nodeOf(value: FhirValue | undefined, type: string, extras?: FhirValue): Item[] {
  const isPlain = isPrimitiveType(type);
  let start = starts.get(type);
  if (!start) starts.set(type, (start = isPlain ? evaluatorOf('value', 'Extension') : evaluatorOf('$this', type)));
  if (!isPlain) return start(value);
  // Only a step into a holder joins a primitive with its extras, and an extension can hold any primitive.
  const name = `value${type === 'xhtml' ? 'String' : capitalise(type)}`;
  return start({ [name]: value, [`_${name}`]: extras });
}
