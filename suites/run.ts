import { didYouMean } from '../io/suggest.js';
import { UserError } from '../io/user-error.js';
import { type Check, inShard, type RunSummary } from '../reports/result.js';
import { type Settings, settingsOf, type SuiteOptions } from './options.js';
import { producerSuite } from './producer/suite.js';
import type { Role } from './protocol.js';
import { receiverSuite } from './receiver/suite.js';
import { suiteRules } from './rules.js';
import { Session } from './session.js';
import type { PlannedCheck, Suite } from './suite.js';
import type { Target } from './transports/open.js';
import { validatorSuite } from './validator/suite.js';

const SUITES = { producer: producerSuite, receiver: receiverSuite, validator: validatorSuite };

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
export function planSuite(role: Role, settings: Settings): Suite {
  const suite = SUITES[role](settings);
  return { ...suite, checks: chosen(suite.checks, settings) };
}

function scopeNotes({ releases, formats, only, seed }: Settings, { ig, seed: given }: SuiteOptions): string[] {
  return [
    ...(given === undefined ? [`--seed ${seed} repeats this run.`] : []),
    ...(ig?.length ? [] : [`Only ${releases[0]?.id} was tested. Choose other standards and releases with --ig.`]),
    ...(formats.length > 1 ? [] : [`Only ${formats[0]?.toUpperCase()} was tested.`]),
    ...(only?.length ? [`Only the checks with ${only.join(' or ')} in their id were run.`] : []),
  ];
}

/** Runs a suite against a live system, hands over each check as it ends, and stops whatever it started. */
export async function runSuite(
  role: Role,
  target: Target,
  options: SuiteOptions,
  onCheck: (check: Check) => void,
): Promise<RunSummary> {
  const settings = settingsOf(role, options);
  const suite = planSuite(role, settings);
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
    notes: [...scopeNotes(settings, options), ...notes, ...session.notes],
    rules: suiteRules.filter(({ id }) => rules.has(id)),
  };
}
