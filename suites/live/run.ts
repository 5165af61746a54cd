import { UserError } from '../../io/user-error.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { type Check, isFailure, type RunSummary } from '../../reports/result.js';
import { workDigestOf } from '../../reports/work-digest.js';
import type { SystemRole } from '../protocol.js';
import { suiteRules } from '../standards.js';
import type { Target } from '../transports/open.js';
import { failedControl } from '../validator/control.js';
import { controlCheck } from '../validator/suite.js';
import type { Gallery } from '../view/gallery.js';
import { casesIn } from './phases.js';
import { planFailed, planWhole } from './plan.js';
import type { Prepared } from './prepare.js';
import type { SavedFailure } from './saved-failure.js';
import { type Examined, Session } from './session.js';
import { type Settings, settle, type SuiteOptions } from './settings.js';
import { Supply } from './supply.js';
import { inOrder } from './turns.js';

export interface RunOptions extends SuiteOptions {
  /** How many checks may be under way at once. 1 by default. */
  concurrency?: number;
  /** A long run may make its cases in another thread, which changes no result. */
  thread?: boolean;
  /** Stops at the first failure, or at the first for which this function is true. */
  bail?: boolean | ((check: Check) => boolean);
  /** Runs only the checks that have a saved failure. */
  onlyFailed?: boolean;
  /** Is given the message of each failure, and the report draws them. */
  gallery?: Gallery;
  /** Called after each check, in cases. The total is a guess that takes time, and there is none under `only`. */
  onProgress?(done: number, total: () => number | undefined): void;
}

const cutShort =
  'The run was cut short at its first failure (--bail). The checks after it were not run, and have not passed.';

/** The options that decide which checks there are, and so which of them fall to a shard. */
function workOf({ releases, formats, only, runs, envelope, maxSize }: Settings): string {
  return workDigestOf(
    releases.map(({ id }) => id),
    formats,
    only,
    runs,
    envelope,
    maxSize,
  );
}

/** What a producer wrote, with its findings, or what a receiver was sent. */
function drawFailure(gallery: Gallery, { id, findings = [] }: Check, { planned: { release }, search }: Examined): void {
  const { request, reply } = search?.attempt.exchanges.at(-1) ?? {};
  const written = request?.op === 'produce' && reply && 'content' in reply && reply.content;
  const content = written || (request?.op === 'receive' && request.content);
  if (content)
    gallery.add(id, { resource: readUnwrapped(content).resource, release, findings: written ? findings : [] }, true);
}

/** Runs a suite against a live system, hands over the checks in their order, and stops whatever it started. */
export async function runSuite(
  role: SystemRole,
  target: Target,
  { concurrency = 1, thread, bail, onlyFailed, gallery, onProgress, ...options }: RunOptions,
  onCheck: (check: Check) => void,
): Promise<RunSummary> {
  if (role === 'sender' && concurrency > 1)
    throw new UserError('A sender has one clock, so its checks cannot run side by side.');

  const { settings, suite, savedTrials } = (onlyFailed ? planFailed : planWhole)(role, options);
  const session = new Session(target, settings);
  const examine = (check: Prepared) => session.examine(check, { first: savedTrials?.(check.planned) });
  const supply = new Supply(settings, suite);
  // Only a receiver's cases take long to make, and a few of them are made sooner than a thread starts.
  const isWorthThread = thread && role === 'receiver' && !settings.only?.length;
  const checksAhead = isWorthThread ? supply.madeInThread(options) : supply.madeHere();
  const total = (): number | undefined => (options.only?.length ? undefined : supply.total());
  let done = 0;
  const rules = new Set<string>();
  let incompleteReason: string | undefined;
  let hasBailed = false;
  try {
    for await (const examined of inOrder(checksAhead, concurrency, examine)) {
      const check = await session.record(examined);
      if (examined.search) suite.observe?.(examined.planned.release, examined.search.attempt);
      for (const { rule } of check.findings ?? []) rules.add(rule);
      if (gallery?.hasRoom(true) && check.status === 'fail') drawFailure(gallery, check, examined);
      onCheck(check);
      onProgress?.((done += casesIn(examined.planned)), total);
      incompleteReason = session.deathReason;
      hasBailed = !incompleteReason && isFailure(check) && (typeof bail === 'function' ? bail(check) : bail === true);
      if (incompleteReason || hasBailed) break;
    }
    const control = await failedControl(session, suite);
    if (control) onCheck(control);
  } catch (error) {
    if (!settings.signal?.aborted) throw error;
    incompleteReason = 'The run was interrupted.';
  } finally {
    await session.close();
  }
  const { checks = [], tallies, notes = [] } = suite.conclude?.() ?? {};
  const isWhole = !incompleteReason && !hasBailed;
  if (isWhole) checks.forEach((check) => onCheck(check));
  return {
    formatVersion: 1,
    suite: role,
    seed: settings.seed,
    target: session.system.name,
    shard: settings.shard,
    workDigest: settings.shard && workOf(settings),
    ...(incompleteReason && { incomplete: true, incompleteReason }),
    tallies,
    ...(gallery && { views: gallery.views }),
    notes: [
      ...(hasBailed ? [cutShort] : []),
      ...settings.notes,
      ...(isWhole ? supply.notSent() : []),
      ...notes,
      ...session.notes,
    ],
    rules: suiteRules.filter(({ id }) => rules.has(id)),
  };
}

export interface ReplayOptions extends Pick<SuiteOptions, 'timeout' | 'strict' | 'signal'> {
  /** The package that the failure was found with, if that release is not built in. */
  ig?: string;
  /** Sends other UUIDs than the saved ones, for a system that remembers those. */
  freshIds?: boolean;
}

const remembered =
  'A receiver that remembers this message answers as it did the first time. To avoid that, use --fresh-ids.';

/** Sends a saved trial again, and judges the answer afresh. */
export async function replayFailure(
  { check: { id, title = id, ig }, strict, trial }: SavedFailure,
  target: Target,
  options: ReplayOptions,
): Promise<{ check: Check; summary: RunSummary }> {
  const format = trial.suite === 'validator' ? trial.request.format : trial.format;
  const settings = settle(trial.suite, {
    ...options,
    ig: options.ig ?? ig,
    strict: options.strict ?? strict,
    format,
  });
  const session = new Session(target, settings);
  const [release = newestRelease()] = settings.releases;
  try {
    const planned = { id, title, group: 'Saved failure', release, trial: () => trial };
    const replayed = await session.run(planned, { exactIds: !options.freshIds });
    const check = (await failedControl(session, { control: () => controlCheck(settings) })) ?? replayed;
    const mayRemember = trial.suite === 'receiver' && check.status === 'fail' && !options.freshIds;
    const summary: RunSummary = {
      formatVersion: 1,
      suite: trial.suite,
      seed: options.freshIds ? settings.seed : 0,
      target: session.system.name,
      ...(session.deathReason && { incomplete: true, incompleteReason: session.deathReason }),
      notes: [...(mayRemember ? [remembered] : []), ...session.notes],
      rules: suiteRules.filter((rule) => check.findings?.some((finding) => finding.rule === rule.id)),
    };
    return { check, summary };
  } finally {
    await session.close();
  }
}
