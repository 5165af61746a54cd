import type { Resource } from '../../fhir/value.js';
import { listOf } from '../../fhir/wording.js';
import { reportMark } from '../../io/output/bookkeeping.js';
import type { ManualRule } from '../../profiles/written/manual.js';
import { manualRulesOf } from '../../profiles/written/of-release.js';
import { masked } from '../../reports/mask.js';
import { type Check, type RunResult, scoreOf } from '../../reports/result.js';
import { counted, numeral } from '../../reports/text.js';
import { errorsIn } from '../messaging/inspect.js';
import { scriptRule } from '../messaging/rules.js';
import { suiteRules } from '../standards.js';
import type { StepOutcome } from './case.js';
import type { DryRun } from './dry-run.js';
import type { Served } from './http/reply.js';
import type { Progress } from './progress.js';

const noCertification =
  "A dry-run does not replace MedCom's certification, whose manual steps are listed as not checked.";

export function isUnfinished({ status }: Progress): boolean {
  return status === 'todo' || status === 'started';
}

export function failureOf({ findings, beyondMending }: StepOutcome, subject: string): string {
  const doubt = beyondMending ? " The kit's own message fails in the same way, so the script may be at fault." : '';
  return `${subject} has ${counted(errorsIn(findings).length, 'error')}.${doubt}`;
}

function remarkOn(progress: Progress): string | undefined {
  const { round, outcomes, position, optionalFeatures } = progress;
  const { steps, obstacle } = round;
  const failed = outcomes.findIndex(({ passed }) => !passed);
  const failure = outcomes[failed];
  if (failure) return failureOf(failure, steps.length > 1 ? `Step ${failed + 1} of ${steps.length}` : 'The message');
  if (!isUnfinished(progress)) {
    const unchecked = outcomes.flatMap(({ notChecked }) => notChecked).filter(({ rule }) => rule === scriptRule.id);
    return unchecked.length > 0
      ? `${counted(unchecked.length, 'assertion')} of the script could not be checked.`
      : obstacle;
  }
  const optional = optionalFeatures.length > 0 ? ` It is optional: ${listOf(optionalFeatures, 'and')}.` : '';
  return (position > 0 ? `Not finished: ${position} of ${steps.length} steps are done.` : 'Not done.') + optional;
}

export function checkOf(progress: Progress): Check {
  const {
    case: { id, title, group, release },
    round,
    outcomes,
    status,
  } = progress;
  const findings = outcomes.flatMap((outcome, index) =>
    outcome.findings.map((finding) => ({ ...finding, file: `${id}/step-${index + 1}` })),
  );
  const notChecked = [...outcomes.flatMap((outcome) => outcome.notChecked), ...(round.notChecked ?? [])];
  return {
    id,
    title,
    group,
    ig: release.id,
    status: status === 'todo' || status === 'started' ? 'skip' : status,
    message: remarkOn(progress),
    ...(findings.length > 0 && { findings }),
    ...(notChecked.length > 0 && { notChecked }),
    ...progress.ending,
  };
}

/** Until every required case has been tried, the result is no verdict. */
function whyIncomplete({ cases }: DryRun): string | undefined {
  const left = cases.filter((one) => one.round.obstacle ?? (isUnfinished(one) && one.optionalFeatures.length === 0));
  if (left.length === 0) return undefined;
  return `${numeral(left.length)} of ${counted(cases.length, 'case')} ${left.length === 1 ? 'is' : 'are'} required and not done.`;
}

/** The result as it stands. A case that is not done is skipped, never passed. */
export function resultOf(dryRun: DryRun, target: string): RunResult {
  const { seed, only } = dryRun.options;
  const checks = withManualSteps(dryRun.cases.map(checkOf), dryRun);
  const rules = new Set(checks.flatMap(({ findings = [] }) => findings.map(({ rule }) => rule)));
  const incompleteReason = whyIncomplete(dryRun);
  return {
    formatVersion: 1,
    suite: 'dry-run',
    seed,
    target,
    ...(incompleteReason && { incomplete: true, incompleteReason }),
    notes: [
      ...(only?.length ? [`Only the cases with ${listOf(only, 'or')} in their id were run.`] : []),
      noCertification,
    ],
    rules: suiteRules.filter(({ id }) => rules.has(id)),
    score: scoreOf(checks),
    checks,
  };
}

/** What MedCom demands of the releases in a dry-run, and only a person can check. */
export function manualStepsOf({ cases }: DryRun): ManualRule[] {
  return manualRulesOf(cases.map((progress) => progress.case.release));
}

/** They belong to no one case, so the first carries them into the reports. */
function withManualSteps([first, ...others]: Check[], dryRun: DryRun): Check[] {
  if (!first) return [];
  const manual = manualStepsOf(dryRun).map(({ id, summary, reason }) => ({
    rule: id,
    path: 'Bundle',
    reason: `${summary} ${reason}`,
  }));
  return [{ ...first, notChecked: [...(first.notChecked ?? []), ...manual] }, ...others];
}

type Source = Pick<Served, 'dryRun' | 'mask'>;

/** One for each TestScript. The built-in protocol has none. */
export function testReportsOf({ dryRun, mask }: Source, base: string): Resource[] {
  const reports = dryRun.cases.flatMap((progress) => progress.round.testReport?.(progress.status, base) ?? []);
  return mask === false ? reports : masked(reports);
}

/** All of them once the server has stopped, marked as a report that a later run may replace. */
export function testReportBundle(source: Source, base: string): Resource {
  const entry = testReportsOf(source, base).map((report) => ({
    fullUrl: `${base}/TestReport/${report.id}`,
    resource: report.status === 'waiting' ? { ...report, status: 'stopped' } : report,
  }));
  return { resourceType: 'Bundle', meta: { source: reportMark }, type: 'collection', entry };
}
