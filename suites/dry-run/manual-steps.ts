import { type ManualRule, manualRules } from '../../profiles/written/index.js';
import type { Check } from '../../reports/result.js';
import type { DryRun } from './dry-run.js';

/** What MedCom demands of the releases in a dry-run, and only a person can check. */
export function manualStepsOf({ cases }: DryRun): ManualRule[] {
  return manualRules.filter(({ appliesTo }) => cases.some((progress) => appliesTo(progress.case.release)));
}

/** They belong to no one case, so the first carries them into the reports. */
export function withManualSteps([first, ...others]: Check[], dryRun: DryRun): Check[] {
  if (!first) return [];
  const manual = manualStepsOf(dryRun).map(({ id, summary, reason }) => ({
    rule: id,
    path: 'Bundle',
    reason: `${summary} ${reason}`,
  }));
  return [{ ...first, notChecked: [...(first.notChecked ?? []), ...manual] }, ...others];
}
