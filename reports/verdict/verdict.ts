import { coverageOf, type Summary, totalChecks } from '../result.js';
import { counted, numeral } from '../text.js';
import type { Digest } from './digest.js';
import { coverageShare, type Scored, scoreFor, shownOf } from './score.js';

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
export type Unit = 'file' | 'message' | 'check';

type Wording = [verdict: VerdictName, headline: string, explanation: string];

const exitCodes = { pass: 0, thin: 0, known: 0, partial: 0, fail: 1, incomplete: 2, empty: 2 } as const;

/** All but the skips. A failure that the baseline accepts was judged too. */
export function judgedChecks({ score, known }: Digest): number {
  return score.passed + score.failed + score.errored + known;
}

export function unitOf(digest: Digest, summary: Summary): Unit {
  if (!summary.suite) return 'file';
  return digest.files > 0 && digest.files === totalChecks(digest.score) ? 'message' : 'check';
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
