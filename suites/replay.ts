import type { Check, RunSummary } from '../reports/result.js';
import { settingsOf, type SuiteOptions } from './options.js';
import { suiteRules } from './rules.js';
import type { SavedFailure } from './saved-failure.js';
import { Session } from './session.js';
import type { Target } from './transports/open.js';

export interface ReplayOptions extends Pick<SuiteOptions, 'timeout' | 'strict' | 'signal'> {
  /** The package that the failure was found with, if that release is not built in. */
  ig?: string;
  /** Sends other UUIDs than the saved ones, for a system that remembers those. */
  freshIds?: boolean;
}

const REMEMBERED =
  'A receiver that remembers this message answers as it did the first time. To avoid that, use --fresh-ids.';

/** Sends a saved trial again, and judges the answer afresh. */
export async function replayFailure(
  { check: { id, title = id, ig }, strict, trial }: SavedFailure,
  target: Target,
  options: ReplayOptions,
): Promise<{ check: Check; summary: RunSummary }> {
  const format = trial.suite === 'validator' ? trial.request.format : trial.format;
  const settings = settingsOf(trial.suite, {
    ...options,
    ig: options.ig ?? ig,
    strict: options.strict ?? strict,
    format,
  });
  const session = new Session(target, settings);
  const [release] = settings.releases as [(typeof settings.releases)[number]];
  try {
    const planned = { id, title, group: 'Saved failure', release, trial: () => trial };
    const check = await session.run(planned, { exactIds: !options.freshIds });
    const mayRemember = trial.suite === 'receiver' && check.status === 'fail' && !options.freshIds;
    const summary: RunSummary = {
      formatVersion: 1,
      suite: trial.suite,
      seed: options.freshIds ? settings.seed : 0,
      target: session.system.name,
      notes: mayRemember ? [REMEMBERED] : [],
      rules: suiteRules.filter((rule) => check.findings?.some((finding) => finding.rule === rule.id)),
    };
    return { check, summary };
  } finally {
    await session.system.close();
  }
}
