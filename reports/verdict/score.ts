import {
  type CoverageGroup,
  type CoverageItem,
  coverageOf,
  type Summary,
  type Tallies,
  talliesOf,
  type Tally,
} from '../result.js';
import { numeral } from '../text.js';
import type { Digest } from './digest.js';

export interface Scored {
  /** Rounded down, so 100 means that nothing is missing. */
  percent: number;
  /** The sum behind it, in words. */
  formula: string;
}

interface Shown {
  shown: number;
  required: number;
  missing: CoverageItem[];
}

export function shownOf(items: CoverageItem[]): Shown {
  const required = items.filter(({ optional }) => !optional);
  const missing = required.filter(({ count }) => count === 0);
  return { shown: required.length - missing.length, required: required.length, missing };
}

/** Each group weighs the same, so that a hundred elements do not drown out two kinds of message. */
export function coverageShare(groups: CoverageGroup[]): number {
  const scored = groups.map(({ items }) => shownOf(items)).filter(({ required }) => required > 0);
  return scored.reduce((sum, { shown, required }) => sum + shown / required, 0) / (scored.length || 1);
}

export function percentOf(share: number): number {
  // The margin keeps 0.29 from becoming 28.
  return Math.floor(share * 100 + 1e-9);
}

export function totalOf(tallies: Tally[]): Tally {
  const sum = (key: keyof Tally): number => tallies.reduce((total, tally) => total + tally[key], 0);
  return { caught: sum('caught'), missed: sum('missed'), accepted: sum('accepted'), falseAlarms: sum('falseAlarms') };
}

interface Fraction {
  share: number;
  words: string;
}

function fraction(good: number, bad: number, what: string): Fraction {
  return { share: good / (good + bad), words: `${numeral(good)} of ${numeral(good + bad)} ${what}` };
}

/** Absent when nothing was judged. A failure that the baseline accepts still lowers the score. */
export function scoreFor({ score, known, files }: Digest, summary: Summary): Scored | undefined {
  const checks = fraction(score.passed, score.failed + score.errored + known, files > 0 ? 'valid' : 'checks passed');
  if (score.passed + score.failed + known === 0) return undefined;
  const coverage = coverageOf(summary);
  if (coverage) {
    const share = coverageShare(coverage);
    return { percent: percentOf(checks.share * share), formula: `${checks.words} × ${percentOf(share)}% coverage` };
  }
  const tallies = talliesOf(summary);
  if (!tallies) return { percent: percentOf(checks.share), formula: checks.words };
  // Most of the corpus is broken, so rejecting everything would pass most checks.
  const { caught, missed, accepted, falseAlarms } = totalOf(tallies.byLayer);
  const all = [
    checks,
    fraction(caught, missed, 'faults caught'),
    fraction(accepted, falseAlarms, 'valid cases accepted'),
  ];
  const counted = all.filter(({ share }) => !Number.isNaN(share));
  return {
    percent: percentOf(Math.min(...counted.map(({ share }) => share))),
    formula: `the lowest share among ${counted.map(({ words }) => words).join(', ')}`,
  };
}

export function tallyFigures({ caught, missed, accepted, falseAlarms }: Tally): number[] {
  return [caught, missed, accepted, falseAlarms];
}

export function wrongAnswers({ missed, falseAlarms }: Tally): number {
  return missed + falseAlarms;
}

/** The rules with a wrong answer, the worst first. */
export function mistakenRules({ byRule }: Tallies): Tallies['byRule'] {
  return byRule.filter((tally) => wrongAnswers(tally) > 0).sort((a, b) => wrongAnswers(b) - wrongAnswers(a));
}
