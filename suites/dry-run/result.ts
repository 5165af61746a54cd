import { findingOf } from '../../fhir/finding.js';
import type { Resource } from '../../fhir/value.js';
import { listOf } from '../../fhir/wording.js';
import { reportMark } from '../../io/output/bookkeeping.js';
import type { ManualRule } from '../../profiles/written/manual.js';
import { manualRulesOf } from '../../profiles/written/of-release.js';
import { masked } from '../../reports/mask.js';
import { type Check, type RunResult, scoreOf } from '../../reports/result.js';
import { counted, numeral } from '../../reports/text.js';
import type { NamedView } from '../../reports/view/view.js';
import { inLanguage, joined } from '../../reports/words.js';
import { errorsIn } from '../messaging/inspect.js';
import { scriptRule, stepRule } from '../messaging/rules.js';
import { suiteRules } from '../standards.js';
import { Gallery } from '../view/gallery.js';
import type { MoveOutcome } from './case.js';
import type { DryRun } from './dry-run.js';
import type { Served } from './http/reply.js';
import type { Progress, StepResult } from './progress.js';

const noCertification =
  "A dry-run does not replace MedCom's certification, whose manual steps are listed as not checked.";

export function isUnfinished({ status }: Progress): boolean {
  return status === 'todo' || status === 'started';
}

export function failureOf({ findings, beyondMending, steps }: MoveOutcome, subject: string): string {
  const doubt =
    beyondMending && !steps ? " The kit's own message fails in the same way, so the script may be at fault." : '';
  return `${subject} has ${counted(errorsIn(findings).length, 'error')}.${doubt}`;
}

function stepsNamed(steps: StepResult[]): string {
  return `${steps.length > 1 ? 'Steps' : 'Step'} ${listOf(
    steps.map(({ number }) => number),
    'and',
  )}`;
}

function failedSteps({ steps }: Progress): string | undefined {
  const byKit = steps.filter(({ kit }) => kit === 'fail');
  const byPerson = steps.filter(({ state, kit }) => state === 'failed' && kit !== 'fail');
  const sentences = [
    byKit.length > 0 && `${stepsNamed(byKit)} failed: ${byKit[0]?.faults[0]}`,
    byPerson.length > 0 && `${stepsNamed(byPerson)} failed, as a person has ticked.`,
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

function remarkOn(progress: Progress): string | undefined {
  const { round, outcomes, position, steps } = progress;
  const { moves, obstacle, optional } = round;
  if (progress.isWaived) return 'Not relevant, as a person has ticked.';
  const failed = outcomes.findIndex(({ passed }) => !passed);
  const failure = outcomes[failed];
  const ofSteps = failedSteps(progress);
  if (ofSteps ?? progress.ending) return ofSteps ?? progress.ending?.message;
  if (failure) return failureOf(failure, moves.length > 1 ? `Step ${failed + 1} of ${moves.length}` : 'The message');
  if (isUnfinished(progress)) {
    const lacking = optional.length > 0 ? ` It is optional: ${listOf(optional, 'and')}.` : '';
    return (
      (position > 0
        ? `Not finished: ${position} of ${moves.length} ${steps.length > 0 ? 'messages' : 'steps'} are done.`
        : 'Not done.') + lacking
    );
  }
  if (steps.length > 0) return progress.status === 'skip' ? 'Only a person can check these steps.' : undefined;
  const unchecked = outcomes.flatMap(({ notChecked }) => notChecked).filter(({ rule }) => rule === scriptRule.id);
  return unchecked.length > 0
    ? `${counted(unchecked.length, 'assertion')} of the script could not be checked.`
    : obstacle;
}

/** What the kit has found in a case's messages. */
export function remarksOf({
  case: { id },
  outcomes,
  round,
}: Progress): Required<Pick<Check, 'findings' | 'notChecked'>> {
  return {
    findings: outcomes.flatMap((outcome, index) =>
      outcome.findings.map((finding) => ({ ...finding, file: `${id}/step-${index + 1}` })),
    ),
    notChecked: [...outcomes.flatMap((outcome) => outcome.notChecked), ...(round.notChecked ?? [])],
  };
}

export function checkOf(progress: Progress): Check {
  const {
    case: { id, title, group, release },
    status,
    steps,
    unasked,
    ending,
    round,
    exchanged,
  } = progress;
  const remarks = remarksOf(progress);
  const forbidden = unasked.flatMap(({ faults }) =>
    [...faults].map(([number, fault]) => findingOf(stepRule, 'Bundle', `Step ${number}: ${fault}`)),
  );
  const findings = [...remarks.findings, ...forbidden, ...(ending?.findings ?? [])];
  const byPerson = steps
    .filter(({ needsPerson }) => needsPerson)
    .map(({ number, text, tick }) => ({
      rule: stepRule.id,
      path: 'Bundle',
      reason: `Step ${number} takes a person, ${tick.result ? `who has ticked it as ${tick.result}` : 'and is not ticked'}: ${text.en}`,
    }));
  const notChecked = [...remarks.notChecked, ...byPerson];
  const caveats = round.moves
    .slice(0, exchanged.length)
    .flatMap((move) => (move.kind === 'fetch' && move.caveats?.()) || []);
  return {
    id,
    title: inLanguage(title, 'en'),
    group: inLanguage(group, 'en'),
    ig: release.id,
    status: status === 'todo' || status === 'started' ? 'skip' : status,
    message: joined([remarkOn(progress), ...new Set(caveats.map(({ en }) => en))]).en || undefined,
    ...(findings.length > 0 && { findings }),
    ...(notChecked.length > 0 && { notChecked }),
    ...(ending?.output && { output: ending.output }),
  };
}

/**
 * Until every required case has been tried, the result is no verdict. Whoever begins a protocol must finish it, and
 * whoever does not must finish the kit's own cases.
 */
function whyIncomplete({ cases }: DryRun, hasRole: boolean): string | undefined {
  const [ofProtocol, others] = [cases.filter((one) => one.case.section), cases.filter((one) => !one.case.section)];
  const isBegun = ofProtocol.some(({ exchanged, ending }) => exchanged.length > 0 || ending);
  const owed = ofProtocol.length > 0 && (isBegun || hasRole || others.length === 0) ? ofProtocol : others;
  const isLeft = (one: Progress): unknown =>
    one.round.obstacle ??
    (one.round.optional.length === 0 && (isUnfinished(one) || (hasRole && one.ending?.status === 'skip')));
  const left = owed.filter(isLeft);
  if (left.length > 0)
    return `${numeral(left.length)} of ${counted(owed.length, 'case')} ${left.length === 1 ? 'is' : 'are'} required and not done.`;
  return owed.some((one) => !one.case.section || one.status !== 'skip')
    ? undefined
    : 'Only a person can check these steps, so the kit has no verdict.';
}

function stepNotes({ cases }: DryRun): string[] {
  const steps = cases.flatMap((progress) => (progress.isWaived ? [] : progress.steps));
  const [ofKit, ofPerson] = [
    steps.filter(({ kit }) => kit && kit !== 'unshown'),
    steps.filter(({ needsPerson }) => needsPerson),
  ];
  const [passed, ticked] = [ofKit.filter(({ kit }) => kit === 'pass'), ofPerson.filter(({ tick }) => tick.result)];
  const examples = [...new Set(cases.flatMap(({ exchanged }) => exchanged.flatMap(({ example }) => example ?? [])))];
  return [
    ...(steps.length > 0
      ? [
          `Of the protocol's steps, the kit has passed ${passed.length} of the ${ofKit.length} that it checks. A person has ticked ${ticked.length} of the ${ofPerson.length} that take one.`,
        ]
      : []),
    ...(examples.length > 0
      ? [`These of MedCom's own files were used, and the kit made the other messages: ${examples.join(', ')}.`]
      : []),
  ];
}

function failedViews({ cases }: DryRun, mask: boolean | undefined): NamedView[] {
  const gallery = new Gallery(mask);
  for (const {
    case: { id, release },
    exchanged,
  } of cases) {
    for (const {
      bundle: resource,
      outcome: { passed, findings },
    } of exchanged)
      if (!passed) gallery.add(id, { resource, release, findings }, true);
  }
  return gallery.views;
}

/** The result as it stands. A case that is not done is skipped, never passed. */
export function resultOf(dryRun: DryRun, target: string, mask?: boolean): RunResult {
  const { seed, only, hasRole = false } = dryRun.options;
  const checks = withManualSteps(dryRun.cases.map(checkOf), dryRun);
  const rules = new Set(checks.flatMap(({ findings = [] }) => findings.map(({ rule }) => rule)));
  const incompleteReason = whyIncomplete(dryRun, hasRole);
  return {
    formatVersion: 1,
    suite: 'dry-run',
    seed,
    target,
    ...(incompleteReason && { incomplete: true, incompleteReason }),
    notes: [
      ...(only?.length ? [`Only the cases with ${listOf(only, 'or')} in their id were run.`] : []),
      ...stepNotes(dryRun),
      noCertification,
    ],
    rules: suiteRules.filter(({ id }) => rules.has(id)),
    score: scoreOf(checks),
    checks,
    views: failedViews(dryRun, mask),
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
