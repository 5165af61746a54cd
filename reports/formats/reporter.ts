import type { Check, Rule, SuiteName, Summary } from '../result.js';
import type { Digest } from '../verdict/digest.js';
import type { RunVerdict, Unit } from '../verdict/verdict.js';

/** What a reporter knows before the first check. */
export interface Setup {
  /** Absent for `validate`. */
  suite?: SuiteName;
  /** The report goes to a file, not to standard output. */
  toFile?: boolean;
  colour?: boolean;
  /** Show every finding as it comes. */
  verbose?: boolean;
}

/** What a reporter knows after the last check. */
export interface Overview {
  summary: Summary;
  digest: Digest;
  verdict: RunVerdict;
  unit: Unit;
  /** Those of the findings' rules that are known. Filled only for a reporter that cites rules. */
  rules: Rule[];
  masked: boolean;
}

/** Each method gives the next piece of the report, so that no reporter needs the whole run in memory. */
export interface Reporter {
  add?(check: Check): string;
  finish(overview: Overview): string;
  citesRules?: boolean;
}

/** Gives a report's opening the first time that it is called, and after that what it is given. */
export function opener(opening: string): (later?: string) => string {
  let calls = 0;
  return (later = '') => (calls++ === 0 ? opening : later);
}
