import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { isAnswer } from '../../profiles/catalogue/release.js';
import { builtInRelease, newestRelease } from '../../profiles/catalogue/releases.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { type Check, inShard, isFailure, type RunSummary } from '../../reports/result.js';
import { shortened } from '../../reports/text.js';
import { workDigestOf } from '../../reports/work-digest.js';
import { withExamples } from '../certification/receiver-checks.js';
import { consumerSuite } from '../document/consumer.js';
import { providerSuite } from '../document/provider.js';
import { producerSuite } from '../producer/suite.js';
import type { SystemRole } from '../protocol.js';
import { receiverSuite } from '../receiver/suite.js';
import { senderSuite, suiteRules } from '../standards.js';
import type { Target } from '../transports/open.js';
import { failedControl } from '../validator/control.js';
import { controlCheck, validatorSuite } from '../validator/suite.js';
import type { Gallery } from '../view/gallery.js';
import { EarlierFailures } from './earlier-failures.js';
import { casesIn, inPhases } from './phases.js';
import type { SavedFailure } from './saved-failure.js';
import { type Examined, type Prepared, Session } from './session.js';
import { type Settings, settle, type SuiteOptions } from './settings.js';
import type { PlannedCheck, Suite } from './suite.js';
import type { Trial } from './trial.js';
import { inOrder, madeAhead } from './turns.js';

type Planner = (settings: Settings) => Suite;

/** One role's suite for the releases of messages, and then its suite for those of documents. */
function byKind(ofMessages: Planner, ofDocuments: Planner): Planner {
  return (settings) => {
    const parts = [ofMessages, ofDocuments].flatMap((plan) => {
      const releases = settings.releases.filter(({ document }) => (document ? ofDocuments : ofMessages) === plan);
      return releases.length > 0 ? plan({ ...settings, releases }) : [];
    });
    const checks = inPhases(parts.map((part) => part.checks));
    return { checks, conclude: () => ({ notes: parts.flatMap((part) => part.conclude?.().notes ?? []) }) };
  };
}

const suites = {
  producer: byKind(producerSuite, providerSuite),
  receiver: withExamples(byKind(receiverSuite, consumerSuite)),
  validator: validatorSuite,
  sender: senderSuite,
};

function* chosen(checks: Iterable<PlannedCheck>, { only, shard }: Settings): Generator<PlannedCheck> {
  const names = new Set<string>();
  const awaited = new Set(only);
  let position = 0;
  for (const check of checks) {
    if (only?.length && !only.some((text) => check.id.includes(text))) names.add(check.id.split('/')[1] ?? '');
    else if (inShard(position++, shard)) yield check;
    // When only whole ids are asked for, the rest of the corpus need not be generated.
    if (awaited.delete(check.id) && awaited.size === 0) return;
  }
  if (position === 0 && only?.[0]) {
    throw new UserError(`No check has ${JSON.stringify(only[0])} in its id.${didYouMean(only[0], [...names])}`);
  }
}

/** A role's suite, narrowed to the checks that the settings ask for. */
export function planSuite(settings: Settings): Suite {
  const suite = suites[settings.role](settings);
  const left = (): number => suite.checks.left() / (settings.shard?.count ?? 1);
  return { ...suite, checks: { [Symbol.iterator]: () => chosen(suite.checks, settings), left } };
}

export interface RunOptions extends SuiteOptions {
  /** How many checks may be under way at once. 1 by default. */
  concurrency?: number;
  /** Stops at the first failure, or at the first for which this function is true. */
  bail?: boolean | ((check: Check) => boolean);
  /** Runs only the checks that have a saved failure. */
  onlyFailed?: boolean;
  /** Is given the message of each failure, and the report draws them. */
  gallery?: Gallery;
  /** Called after each check, in cases. The total is a guess that takes time, and there is none under `only`. */
  onProgress?(done: number, total: () => number | undefined): void;
}

/** Enough to fill the wait for a large message. */
const mostAhead = 48;

const cutShort =
  'The run was cut short at its first failure (--bail). The checks after it were not run, and have not passed.';

interface RunPlan {
  settings: Settings;
  suite: Suite;
  /** The saved trials to try before a check's own. */
  savedTrials?(check: PlannedCheck): Trial[];
}

function planWhole(role: SystemRole, options: SuiteOptions): RunPlan {
  const settings = settle(role, options);
  return { settings, suite: planSuite(settings) };
}

function planFailed(role: SystemRole, options: SuiteOptions): RunPlan {
  const saved = new EarlierFailures(role, options.failures).all().map(({ failure }) => failure);
  const releases = saved.flatMap(({ check }) => builtInRelease(check.ig) ?? []);
  // A receiver cannot be tested with answers alone.
  const savedIgs = [...releases, ...(releases.every(isAnswer) ? [newestRelease()] : [])].map(({ id }) => id);
  const given = settle(role, { ...options, ig: options.ig ?? savedIgs });
  const { only = [] } = given;
  const ids = new Set(
    saved.map(({ check }) => check.id).filter((id) => only.length === 0 || only.some((text) => id.includes(text))),
  );
  const among = only.length > 0 ? ` with ${only.join(' or ')} in its id` : '';
  if (ids.size === 0)
    throw new UserError(
      `No failure of a ${role}${among} is saved in ${options.failures}, so --only-failed has nothing to run.`,
    );
  const settings = {
    ...given,
    only: [...ids],
    notes: [...given.notes, 'Only the checks that have a saved failure were run.'],
  };
  const suite = suites[role](settings);

  const left = new Set(ids);
  function* failed(): Generator<PlannedCheck> {
    let position = 0;
    for (const check of suite.checks) {
      if (left.delete(check.id) && inShard(position++, settings.shard)) yield check;
      if (left.size === 0) return;
    }
    const names = shortened([...left].join(', '), 200);
    settings.notes.push(`Not run: ${names}. Give the --ig, --format and --runs with which they failed.`);
  }
  // New random cases could miss the bug that the saved one shows.
  const savedTrials = (planned: PlannedCheck): Trial[] =>
    'trial' in planned ? [] : saved.filter(({ check }) => check.id === planned.id).map(({ trial }) => trial);
  return { settings, suite: { ...suite, checks: { [Symbol.iterator]: failed, left: () => left.size } }, savedTrials };
}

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
  { concurrency = 1, bail, onlyFailed, gallery, onProgress, ...options }: RunOptions,
  onCheck: (check: Check) => void,
): Promise<RunSummary> {
  if (role === 'sender' && concurrency > 1)
    throw new UserError('A sender has one clock, so its checks cannot run side by side.');

  const { settings, suite, savedTrials } = (onlyFailed ? planFailed : planWhole)(role, options);
  const session = new Session(target, settings);
  const examine = (check: Prepared) => session.examine(check, { first: savedTrials?.(check.planned) });
  const cases = { planned: 0, done: 0 };
  const total = (): number | undefined => (options.only?.length ? undefined : cases.planned + suite.checks.left());
  const checksAhead = madeAhead(
    suite.checks,
    (planned) => {
      cases.planned += casesIn(planned);
      return session.prepare(planned);
    },
    mostAhead,
  );
  const rules = new Set<string>();
  let incompleteReason: string | undefined;
  let hasBailed = false;
  try {
    for await (const examined of inOrder(checksAhead, concurrency, examine)) {
      const check = await session.record(examined);
      for (const { rule } of check.findings ?? []) rules.add(rule);
      if (gallery?.hasRoom(true) && check.status === 'fail') drawFailure(gallery, check, examined);
      onCheck(check);
      onProgress?.((cases.done += casesIn(examined.planned)), total);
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
  if (!incompleteReason && !hasBailed) checks.forEach((check) => onCheck(check));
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
    notes: [...(hasBailed ? [cutShort] : []), ...settings.notes, ...notes, ...session.notes],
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
