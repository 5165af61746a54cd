import {
  type CoverageGroup,
  type CoverageItem,
  coverageOf,
  type Summary,
  type Tallies,
  talliesOf,
  type Tally,
  totalChecks,
} from '../result.js';
import { counted, numeral } from '../text.js';
import type { Digest } from './digest.js';

interface Scored {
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

/** A validator or a sender that declines a check has not shown that it can do it. Others skip only what is optional. */
function declinedChecks({ score, known }: Digest, { suite }: Summary): number {
  return suite === 'validator' || suite === 'sender' ? score.skipped - known : 0;
}

function scoreFor(digest: Digest, summary: Summary): Scored | undefined {
  const scored = sharesFor(digest, summary);
  const aside = digest.score.skipped - digest.known - declinedChecks(digest, summary);
  if (!scored || aside === 0) return scored;
  return { ...scored, formula: `${scored.formula}, with ${numeral(aside)} more skipped` };
}

/** Absent when nothing was judged. A failure that the baseline accepts still lowers the score. */
function sharesFor(digest: Digest, summary: Summary): Scored | undefined {
  const { score, known, files } = digest;
  const notPassed = score.failed + score.errored + known + declinedChecks(digest, summary);
  const checks = fraction(score.passed, notPassed, files > 0 ? 'valid' : 'checks passed');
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
  const judged = all.filter(({ share }) => !Number.isNaN(share));
  return {
    percent: percentOf(Math.min(...judged.map(({ share }) => share))),
    formula: `the lowest share among ${judged.map(({ words }) => words).join(', ')}`,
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

type VerdictName = 'pass' | 'thin' | 'known' | 'partial' | 'fail' | 'incomplete' | 'empty';

export interface RunVerdict extends Partial<Scored> {
  verdict: VerdictName;
  exitCode: 0 | 1 | 2;
  /** A few words. */
  headline: string;
  /** A sentence or two on why. */
  explanation: string;
}

/** What a check is called in a run. */
export type Unit = 'file' | 'message' | 'document' | 'check';

type Wording = [verdict: VerdictName, headline: string, explanation: string];

const exitCodes = { pass: 0, thin: 0, known: 0, partial: 0, fail: 1, incomplete: 2, empty: 2 } as const;

/** All but the skips. A failure that the baseline accepts was judged too. */
export function judgedChecks({ score, known }: Digest): number {
  return score.passed + score.failed + score.errored + known;
}

export function unitOf(digest: Digest, summary: Summary): Unit {
  if (!summary.suite) return 'file';
  if (digest.files === 0 || digest.files !== totalChecks(digest.score)) return 'check';
  return digest.documents > 0 && digest.messages === 0 ? 'document' : 'message';
}

function failure(digest: Digest, summary: Summary): Wording {
  const { failed, errored } = digest.score;
  const unit = unitOf(digest, summary);
  const of = `of ${counted(judgedChecks(digest), unit)}`;
  const failing = unit === 'check' ? 'failed' : `${failed === 1 ? 'is' : 'are'} not valid`;
  const sentences = [
    failed > 0 ? `${numeral(failed)} ${of} ${failing}.` : '',
    errored > 0 ? `${numeral(errored)} ${of} got no usable answer from the system.` : '',
  ];
  const ofSuite = coverageOf(summary) ? 'Not ready' : 'Failed';
  return ['fail', unit === 'file' ? 'Not valid' : ofSuite, sentences.join(' ').trim()];
}

function success(digest: Digest, summary: Summary): Wording {
  const { passed, skipped } = digest.score;
  const unit = unitOf(digest, summary);
  const subject = passed === 1 ? `The ${unit}` : `All ${counted(passed, unit)}`;
  const valid = `${subject} ${passed === 1 ? 'is' : 'are'} valid`;
  const good = unit !== 'check' ? valid : `${counted(passed, unit)} passed`;
  const declined = declinedChecks(digest, summary);
  if (declined > 0) {
    const gap = `${numeral(declined)} of ${numeral(passed + declined)} could not be judged`;
    return ['thin', 'Passed only in part', `${good}, but ${gap}, since the ${summary.suite} does not support them.`];
  }
  const coverage = coverageOf(summary);
  if (!coverage) {
    const aside = skipped > 0 ? `, and ${numeral(skipped)} ${skipped === 1 ? 'was' : 'were'} skipped` : '';
    return ['pass', unit === 'check' ? 'Passed' : 'Valid', `${good}${aside}.`];
  }
  if (coverageShare(coverage) === 1) return ['pass', 'Ready', `${good}, and the set shows all that is asked for.`];
  const { missing } = shownOf(coverage.flatMap(({ items }) => items));
  const gap = missing.length > 0 ? `has not shown ${counted(missing.length, 'thing')}` : 'shows nothing';
  return ['thin', 'Valid, but not ready', `${good}, but the set ${gap} that a sending system is asked for.`];
}

function wordingOf(digest: Digest, summary: Summary): Wording {
  const { passed, failed, errored } = digest.score;
  const { shard } = summary;
  const judged = passed + failed + digest.known;
  if (summary.incomplete) {
    const reason = summary.incompleteReason ?? 'The run stopped early.';
    return ['incomplete', 'Incomplete', `${reason} The results so far are no verdict.`];
  }
  if (judged === 0 && errored > 0) return ['empty', 'No verdict', 'No check got a usable answer from the system.'];
  if (failed + errored > 0) return failure(digest, summary);
  if (shard && shard.count > 1) {
    const advice = 'Merge all parts with "medcom-testkit report" for the verdict.';
    return ['partial', `Part ${shard.index} of ${shard.count}`, `Nothing new failed in this part. ${advice}`];
  }
  if (judged === 0) return ['empty', 'No verdict', 'Nothing was checked.'];
  if (digest.known === 0) return success(digest, summary);
  const accepted = `The baseline accepts the failure of ${counted(digest.known, unitOf(digest, summary))}`;
  return ['known', 'Only known faults', `${accepted}, and nothing else failed.`];
}

export function judge(digest: Digest, summary: Summary, minScore: number = 0): RunVerdict {
  const [verdict, headline, explanation] = wordingOf(digest, summary);
  const exitCode = exitCodes[verdict];
  const scored = exitCode === 2 || verdict === 'partial' ? undefined : scoreFor(digest, summary);
  if (exitCode !== 0 || !scored || scored.percent >= minScore) {
    return { verdict, exitCode, headline, explanation, ...scored };
  }
  const why = `${explanation} The score is below the minimum of ${minScore}.`;
  return { verdict: 'fail', exitCode: 1, headline: 'Score too low', explanation: why, ...scored };
}

/** A verdict that exits 0 without being a pass is a warning. */
export function toneOf({ verdict, exitCode }: RunVerdict): 'good' | 'warn' | 'bad' {
  if (verdict === 'pass') return 'good';
  return exitCode === 0 ? 'warn' : 'bad';
}
