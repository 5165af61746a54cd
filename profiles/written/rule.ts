import type { Place, Rule } from '../../fhir/finding.js';
import type { Release } from '../release.js';
import type { Message } from './message.js';
import type { Subject } from './subject.js';

export interface RuleText {
  /** The id without `written/`. */
  name: string;
  summary: string;
  fix: string;
  source: string;
  appliesTo(release: Release): boolean;
}

export interface WrittenRule extends Rule {
  appliesTo(release: Release): boolean;
}

export type Report = (at: Place, message: string) => void;

/** A rule that one file can break. */
export interface FileRule extends WrittenRule {
  /** Published rules with the same intent. When one of them fails, this rule keeps quiet. */
  completes?: readonly string[];
  /** It looks only where the engine met a certain invariant, so it can run without `appliesTo`, which loads every profile. */
  followsInvariant?: true;
  check(subject: Subject, report: Report): void;
}

export function writtenRule({ name, summary, fix, source, appliesTo }: RuleText): WrittenRule {
  return { id: `written/${name}`, layer: 'written', severity: 'warning', summary, fix, source, appliesTo };
}

type Definition<Checked> = RuleText & Pick<FileRule, 'completes'> & { check(checked: Checked, report: Report): void };

/** A rule on resources, whether they stand in a message or on their own. */
export function resourceRule(definition: Definition<Subject>): FileRule {
  return { ...writtenRule(definition), completes: definition.completes, check: definition.check };
}

export function messageRule(definition: Definition<Message>): FileRule {
  return resourceRule({ ...definition, check: ({ message }, report) => message && definition.check(message, report) });
}
