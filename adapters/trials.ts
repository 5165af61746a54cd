import type { Check } from '../reports/result.js';
import { runSuite } from '../suites/live/run.js';
import type { SuiteOptions } from '../suites/live/settings.js';
import type { SystemRole } from '../suites/protocol.js';
import type { Target } from '../suites/transports/open.js';
import type { FaultySystem } from './faulty/faulty-system.js';

export async function checksOfRun(role: SystemRole, target: Target, options: SuiteOptions): Promise<Check[]> {
  const checks: Check[] = [];
  await runSuite(role, target, options, (check) => checks.push(check));
  return checks;
}

/** The check that is meant for a system's bug, if it did catch that bug. */
export async function catchBug(
  { role, check: id, rule, create }: FaultySystem,
  options: SuiteOptions,
): Promise<Check | undefined> {
  const [check] = await checksOfRun(role, { adapter: create() }, { ...options, ig: id.split('/')[0], only: [id] });
  const isCaught = check?.status === 'fail' && (!rule || check.findings?.some((finding) => finding.rule === rule));
  return isCaught ? check : undefined;
}
