import type { Rule } from './finding.js';
import { codeRules } from './rules/codes.js';
import type { Description } from './rules/description.js';
import { invariantRules } from './rules/invariants.js';
import { linkRules } from './rules/links.js';
import { structureRules } from './rules/structure.js';
import { valueRules } from './rules/values.js';

const descriptions = { ...structureRules, ...valueRules, ...codeRules, ...linkRules, ...invariantRules };

export type BaseRuleId = keyof typeof descriptions;

function toRule(id: string, { page, summary, fix, severity = 'error' }: Description): Rule {
  return { id, layer: 'fhir', severity, summary, fix, source: `https://hl7.org/fhir/R4/${page}` };
}

/** The rules of base R4 that can be seen in a resource's data. Those that only its text shows are `readerRules`. */
export const baseRules = Object.fromEntries(
  Object.entries(descriptions).map(([id, description]) => [id, toRule(id, description)]),
) as Record<BaseRuleId, Rule>;
