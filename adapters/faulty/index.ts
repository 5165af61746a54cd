import { validateContent } from '../../profiles/validate.js';
import type { Check } from '../../reports/result.js';
import { runSuite } from '../../suites/live/run.js';
import type { SuiteOptions } from '../../suites/live/settings.js';
import type { Adapter, SystemRole } from '../../suites/protocol.js';
import type { Target } from '../../suites/transports/open.js';
import { faultyDocumentSystems } from './documents.js';
import { type FaultySystem, lettersIg } from './faulty-system.js';
import { faultyProducers } from './producers.js';
import { faultyReceivers } from './receivers.js';
import { faultySenders } from './senders.js';

function validator(name: string, bug: string, isValid: (content: string) => boolean): FaultySystem {
  const adapter: Adapter = (request) =>
    request.op === 'validate' ? { valid: isValid(request.content) } : { unsupported: true };
  return { name, role: 'validator', bug, check: `${lettersIg}/random/json`, create: () => adapter };
}

const faultyValidators: FaultySystem[] = [
  validator('accepts-everything', 'Finds every file valid.', () => true),
  validator('rejects-everything', 'Finds every file invalid.', () => false),
  validator('ignores-profiles', 'Checks base FHIR only.', (content) =>
    validateContent(content).findings.every(({ layer, severity }) => layer !== 'fhir' || severity !== 'error'),
  ),
];

export const faultySystems: FaultySystem[] = [
  ...faultyProducers,
  ...faultyReceivers,
  ...faultyValidators,
  ...faultySenders,
  ...faultyDocumentSystems,
];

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
