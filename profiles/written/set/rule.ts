import { type RuleText, type WrittenRule, writtenRule } from '../rule.js';
import type { Facts } from './facts.js';

export interface Clash {
  path: string;
  message: string;
}

/** A rule on a message and the message that it follows or acknowledges. */
export interface SequelRule extends WrittenRule {
  check(message: Facts, previous: Facts): Clash | undefined;
}

/** A rule on a message and the first one before it that has the same key. */
export interface ReuseRule extends SequelRule {
  keyOf(message: Facts): number | undefined;
}

export function sequelRule(definition: RuleText & Pick<SequelRule, 'check'>): SequelRule {
  return { ...writtenRule(definition), check: definition.check };
}

export function reuseRule(definition: RuleText & Pick<ReuseRule, 'check' | 'keyOf'>): ReuseRule {
  return { ...sequelRule(definition), keyOf: definition.keyOf };
}

export function inHeader(element: string): string {
  return `Bundle.entry[0].resource.${element}`;
}

export function inFocus({ focusEntry }: Facts, element: string): string {
  return focusEntry < 0 ? inHeader('focus') : `Bundle.entry[${focusEntry}].resource.${element}`;
}
