import { didYouMean } from '../../io/suggest.js';
import { UserError } from '../../io/user-error.js';
import { isAnswer } from '../../profiles/catalogue/release.js';
import { builtInRelease, newestRelease } from '../../profiles/catalogue/releases.js';
import { inShard } from '../../reports/result.js';
import { shortened } from '../../reports/text.js';
import { withExamples } from '../certification/receiver-checks.js';
import { consumerSuite } from '../document/consumer.js';
import { providerSuite } from '../document/provider.js';
import { producerSuite } from '../producer/suite.js';
import type { SystemRole } from '../protocol.js';
import { receiverSuite } from '../receiver/suite.js';
import { senderSuite } from '../standards.js';
import { validatorSuite } from '../validator/suite.js';
import { EarlierFailures } from './earlier-failures.js';
import { inPhases } from './phases.js';
import { type Settings, settle, type SuiteOptions } from './settings.js';
import type { Heading, PlannedCheck, Suite } from './suite.js';
import type { Trial } from './trial.js';

type Planner = (settings: Settings) => Suite;

/** One role's suite for the releases of messages, and then its suite for those of documents. */
function byKind(ofMessages: Planner, ofDocuments: Planner): Planner {
  return (settings) => {
    const parts = [ofMessages, ofDocuments].flatMap((plan) => {
      const releases = settings.releases.filter(({ document }) => (document ? ofDocuments : ofMessages) === plan);
      return releases.length > 0 ? { releases, ...plan({ ...settings, releases }) } : [];
    });
    return {
      checks: inPhases(parts.map((part) => part.checks)),
      observe: (release, attempt) =>
        parts.find(({ releases }) => releases.includes(release))?.observe?.(release, attempt),
      notSent: () => parts.flatMap((part) => part.notSent?.() ?? []),
      conclude: () => ({ notes: parts.flatMap((part) => part.conclude?.().notes ?? []) }),
    };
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

interface RunPlan {
  settings: Settings;
  suite: Suite;
  /** The saved trials to try before a check's own. */
  savedTrials?(check: Heading): Trial[];
}

export function planWhole(role: SystemRole, options: SuiteOptions): RunPlan {
  const settings = settle(role, options);
  return { settings, suite: planSuite(settings) };
}

export function planFailed(role: SystemRole, options: SuiteOptions): RunPlan {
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
  const savedTrials = (planned: Heading): Trial[] =>
    'trial' in planned ? [] : saved.filter(({ check }) => check.id === planned.id).map(({ trial }) => trial);
  return { settings, suite: { ...suite, checks: { [Symbol.iterator]: failed, left: () => left.size } }, savedTrials };
}
