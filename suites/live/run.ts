import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { type Check, inShard, type RunSummary } from '../../reports/result.js';
import { producerSuite } from '../producer/suite.js';
import type { SystemRole } from '../protocol.js';
import { receiverSuite } from '../receiver/suite.js';
import { senderSuite } from '../sender/suite.js';
import { suiteRules } from '../standards.js';
import type { Target } from '../transports/open.js';
import { validatorSuite } from '../validator/suite.js';
import type { SavedFailure } from './saved-failure.js';
import { Session } from './session.js';
import { type Settings, settle, type SuiteOptions } from './settings.js';
import type { PlannedCheck, Suite } from './suite.js';

const suites = { producer: producerSuite, receiver: receiverSuite, validator: validatorSuite, sender: senderSuite };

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
  return { ...suite, checks: chosen(suite.checks, settings) };
}

/** Runs a suite against a live system, hands over each check as it ends, and stops whatever it started. */
export async function runSuite(
  role: SystemRole,
  target: Target,
  options: SuiteOptions,
  onCheck: (check: Check) => void,
): Promise<RunSummary> {
  const settings = settle(role, options);
  const suite = planSuite(settings);
  const session = new Session(target, settings);
  const rules = new Set<string>();
  let incompleteReason: string | undefined;
  try {
    for (const planned of suite.checks) {
      incompleteReason = session.deathReason;
      if (incompleteReason) break;
      const check = await session.run(planned);
      for (const { rule } of check.findings ?? []) rules.add(rule);
      onCheck(check);
    }
  } catch (error) {
    if (!settings.signal?.aborted) throw error;
    incompleteReason = 'The run was interrupted.';
  } finally {
    await session.system.close();
  }
  const { checks = [], tallies, notes = [] } = suite.conclude?.() ?? {};
  if (!incompleteReason) checks.forEach((check) => onCheck(check));
  return {
    formatVersion: 1,
    suite: role,
    seed: settings.seed,
    target: session.system.name,
    shard: settings.shard,
    ...(incompleteReason && { incomplete: true, incompleteReason }),
    tallies,
    notes: [...settings.notes, ...notes, ...session.notes],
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
    const check = await session.run(planned, { exactIds: !options.freshIds });
    const mayRemember = trial.suite === 'receiver' && check.status === 'fail' && !options.freshIds;
    const summary: RunSummary = {
      formatVersion: 1,
      suite: trial.suite,
      seed: options.freshIds ? settings.seed : 0,
      target: session.system.name,
      notes: mayRemember ? [remembered] : [],
      rules: suiteRules.filter((rule) => check.findings?.some((finding) => finding.rule === rule.id)),
    };
    return { check, summary };
  } finally {
    await session.system.close();
  }
}
