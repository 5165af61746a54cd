import { afterAll, describe, it } from 'vitest';
import type { AnyOrder, Order } from '../../generators/order.js';
import { describeCheck } from '../../reports/formats/terminal/findings.js';
import { masked } from '../../reports/mask.js';
import type { Check } from '../../reports/result.js';
import { defaultFailures } from '../live/defaults.js';
import { planSuite } from '../live/plan.js';
import { Session } from '../live/session.js';
import { settle, type SuiteOptions } from '../live/settings.js';
import type { Adapter, SystemRole } from '../protocol.js';
import type { Target } from '../transports/open.js';
import { failedControl } from '../validator/control.js';

/** The kit gives each answer its own timeout. */
const noTimeout = 0;

function failureOf(check: Check, seed: number): Error {
  return new Error([...describeCheck(masked(check)), `  Seed: ${seed}`].join('\n'));
}

function describeSuite<Ordered>(
  role: SystemRole,
  system: Target<Ordered> | Adapter<Ordered>,
  options: SuiteOptions = {},
): void {
  // It is `ig` that decides which orders come, and no type can see that.
  const target = (typeof system === 'function' ? { adapter: system } : system) as Target;
  const settings = settle(role, { failures: defaultFailures, ...options });
  const suite = planSuite(settings);
  let session: Session | undefined;
  const statuses = new Set<Check['status']>();

  // A system is asked one thing at a time, whatever the project's Vitest config says.
  describe(`MedCom ${role}`, { concurrent: false }, () => {
    afterAll(() => session?.close());
    for (const planned of suite.checks) {
      it(`${planned.title} [${planned.id}]`, { timeout: noTimeout }, async (context) => {
        // Opened in the first test, so that a server which a hook starts is there.
        session ??= new Session(target, settings);
        if (session.deathReason) throw new Error(session.deathReason);
        const check = await session.run(planned);
        statuses.add(check.status);
        if (check.status === 'skip') context.skip(check.message);
        else if (check.status !== 'pass') throw failureOf(check, settings.seed);
      });
    }
    it('does not pass by skipping', { timeout: noTimeout }, async () => {
      const failed = suite.conclude?.().checks?.[0] ?? (session && (await failedControl(session, suite)));
      if (failed) throw failureOf(failed, settings.seed);
      if (statuses.size === 1 && statuses.has('skip')) throw new Error(`The ${role} supports none of the checks.`);
    });
  });
}

/** Adds one test for each check of the producer suite. */
export function describeProducer<Ordered extends AnyOrder = Order>(
  system: Target<Ordered> | Adapter<Ordered>,
  options?: SuiteOptions,
): void {
  describeSuite('producer', system, options);
}

/** Adds one test for each check of the receiver suite. */
export function describeReceiver<Ordered extends AnyOrder = Order>(
  system: Target<Ordered> | Adapter<Ordered>,
  options?: SuiteOptions,
): void {
  describeSuite('receiver', system, options);
}

/** Adds one test for each check of the validator suite. */
export function describeValidator<Ordered extends AnyOrder = Order>(
  system: Target<Ordered> | Adapter<Ordered>,
  options?: SuiteOptions,
): void {
  describeSuite('validator', system, options);
}
