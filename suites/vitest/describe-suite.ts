import { afterAll, describe, it } from 'vitest';
import { masked } from '../../reports/mask.js';
import type { Check } from '../../reports/result.js';
import { describeCheck } from '../../reports/formats/terminal/findings.js';
import { DEFAULT_FAILURES } from '../defaults.js';
import { settingsOf, type SuiteOptions } from '../options.js';
import type { Adapter, Role } from '../protocol.js';
import { planSuite } from '../run.js';
import { Session } from '../session.js';
import type { Target } from '../transports/open.js';

/** The kit gives each answer its own timeout. */
const NO_TIMEOUT = 0;

function failureOf(check: Check, seed: number): Error {
  return new Error([...describeCheck(masked(check)), `  Seed: ${seed}`].join('\n'));
}

function describeSuite(role: Role, system: Target | Adapter, options: SuiteOptions = {}): void {
  const target = typeof system === 'function' ? { adapter: system } : system;
  const settings = settingsOf(role, { failures: DEFAULT_FAILURES, ...options });
  const suite = planSuite(role, settings);
  let session: Session | undefined;
  const statuses = new Set<Check['status']>();

  // A system is asked one thing at a time, whatever the project's Vitest config says.
  describe(`MedCom ${role}`, { concurrent: false }, () => {
    afterAll(() => session?.system.close());
    for (const planned of suite.checks) {
      it(`${planned.title} [${planned.id}]`, { timeout: NO_TIMEOUT }, async (context) => {
        // Opened in the first test, so that a server which a hook starts is there.
        session ??= new Session(target, settings);
        if (session.deathReason) throw new Error(session.deathReason);
        const check = await session.run(planned);
        statuses.add(check.status);
        if (check.status === 'skip') context.skip(check.message);
        else if (check.status !== 'pass') throw failureOf(check, settings.seed);
      });
    }
    it('does not pass by skipping', () => {
      const [failed] = suite.conclude?.().checks ?? [];
      if (failed) throw failureOf(failed, settings.seed);
      if (statuses.size === 1 && statuses.has('skip')) throw new Error(`The ${role} supports none of the checks.`);
    });
  });
}

/** Adds one test for each check of the producer suite. */
export function describeProducer(system: Target | Adapter, options?: SuiteOptions): void {
  describeSuite('producer', system, options);
}

/** Adds one test for each check of the receiver suite. */
export function describeReceiver(system: Target | Adapter, options?: SuiteOptions): void {
  describeSuite('receiver', system, options);
}

/** Adds one test for each check of the validator suite. */
export function describeValidator(system: Target | Adapter, options?: SuiteOptions): void {
  describeSuite('validator', system, options);
}
