import { baseType, jsonKindOf } from '../base/model.js';
import type { BaseElement, BaseType } from '../base/types.js';
import { checkCodeInSystem, checkSystemSpelling } from './codings.js';
import { checkAttachment, checkIdentifier, checkSecurityLabels } from './datatypes.js';
import { invariantCheck } from './invariants.js';
import { checkNarrative } from './narrative.js';
import { type FormatCheck, formatCheckOf } from './primitives.js';
import type { TypeCheck } from './surroundings.js';
import { uncheckedParts } from './unchecked.js';

/** How to check what stands under one JSON name. */
export interface PropertyPlan {
  /** Without the `_` of a primitive's extras. */
  name: string;
  element: BaseElement;
  type: string;
  /** `extras` is the object with a primitive's id and extensions. */
  kind: 'string' | 'number' | 'boolean' | 'extras' | 'object' | 'resource';
  format: FormatCheck | undefined;
  /** Stands for its element if that is required or a choice, and is 0 otherwise. */
  bit: number;
  /** The plan of its type, once a value has needed it. */
  child: TypePlan | undefined;
}

/** All that base R4 asks of one type, worked out once. */
export interface TypePlan {
  type: BaseType;
  properties: Map<string, PropertyPlan>;
  requiredBits: number;
  checks: TypeCheck[];
}

const typeChecks: Partial<Record<string, TypeCheck>> = {
  Attachment: checkAttachment,
  Coding: checkCodeInSystem,
  Identifier: checkIdentifier,
  Meta: checkSecurityLabels,
  Narrative: checkNarrative,
  Quantity: checkCodeInSystem,
};

const plans = new Map<string, TypePlan>();

export function isChoice({ types }: BaseElement): boolean {
  return types.length > 1;
}

function makePlan(type: BaseType): TypePlan {
  const tracked = type.elements.filter((element) => element.min > 0 || isChoice(element));
  const properties = new Map<string, PropertyPlan>();
  let requiredBits = 0;
  for (const { name, element, type: typeName, primitive } of type.properties.values()) {
    const bit = tracked.includes(element) ? 1 << tracked.indexOf(element) : 0;
    if (element.min > 0) requiredBits |= bit;
    const kind = primitive ? jsonKindOf(typeName) : typeName === 'Resource' ? 'resource' : 'object';
    const plan: PropertyPlan = {
      name,
      element,
      type: typeName,
      kind,
      format: formatCheckOf(type.name, name, typeName),
      bit,
      child: undefined,
    };
    properties.set(name, plan);
    if (primitive && !element.attribute && typeName !== 'xhtml') {
      properties.set(`_${name}`, {
        name,
        element,
        type: 'Element',
        kind: 'extras',
        format: undefined,
        bit,
        child: undefined,
      });
    }
  }
  const own = typeChecks[type.name] ?? uncheckedParts[type.name];
  return {
    type,
    properties,
    requiredBits,
    checks: [...type.invariants.map((key) => invariantCheck(type.name, key)), ...(own ? [own] : [])],
  };
}

/** For a name that `baseType` knows. */
export function planOf(typeName: string): TypePlan {
  let plan = plans.get(typeName);
  if (!plan) plans.set(typeName, (plan = makePlan(baseType(typeName) as BaseType)));
  return plan;
}

export function childPlanOf({ type, element }: PropertyPlan): TypePlan {
  const plan = planOf(type);
  const isUnbound = type === 'Quantity' || (type === 'Coding' && /^(?:tag|value\[x\])$/.test(element.name));
  if (!isUnbound) return plan;
  const simple = element.simpleQuantity && type === 'Quantity' ? [invariantCheck(type, 'sqty-1')] : [];
  return { ...plan, checks: [...plan.checks, checkSystemSpelling, ...simple] };
}
