import type { Rule } from '../finding.js';
import { allElements, compileProfile } from './compile.js';
import type { ProfileDefinition } from './definition.js';

/** The rules of a profile, its inherited ones too, each once. */
export function profileRules(definition: ProfileDefinition): Rule[] {
  const rules = new Map<string, Rule>();
  for (const element of allElements(compileProfile(definition).root)) {
    for (const rule of [...Object.values(element.rules), ...element.invariants.map(({ rule }) => rule)]) {
      if (!rules.has(rule.id)) rules.set(rule.id, rule);
    }
  }
  return [...rules.values()];
}
