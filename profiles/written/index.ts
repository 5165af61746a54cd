import type { WrittenRule } from './rule.js';
import { fileRules } from './rules/index.js';
import { reuseRules } from './set/reuse-rules.js';
import { sequelRules } from './set/sequel-rules.js';

export { checkWritten } from './check.js';
export { NarrativeDuties } from './duties.js';
export { type ManualRule, manualRules } from './manual.js';
export type { WrittenRule } from './rule.js';
export { MessageSet } from './set/message-set.js';

export const writtenRules: WrittenRule[] = [...fileRules, ...reuseRules, ...sequelRules];
