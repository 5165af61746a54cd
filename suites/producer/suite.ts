import type { Format } from '../../fhir/document.js';
import { exchanges } from '../../generators/messaging/threads.js';
import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Settings } from '../live/settings.js';
import { type PlannedCheck, randomChecks, type Suite } from '../live/suite.js';
import type { OrderStep, ProducerTrial } from '../live/trial.js';
import { Stage } from '../messaging/scenario.js';
import { scenariosOf } from '../standards.js';
import { simplerTrials } from './simplify.js';

function trialOf(format: Format, steps: OrderStep[]): ProducerTrial {
  return { suite: 'producer', format, steps };
}

/** The system writes every message of a thread since the other party last did, so it follows only what it has seen. */
function stepsOf(thread: Order[]): OrderStep[] {
  const system = thread.at(-1)?.sender.gln;
  const own = thread.slice(thread.findLastIndex(({ sender }) => sender.gln !== system) + 1);
  return own.map((order, index) =>
    index === 0 ? { order } : { order: { ...order, previous: undefined } as Order, follows: true },
  );
}

function* checksOf(release: Release, settings: Settings): Generator<PlannedCheck> {
  const { formats, pins } = settings;
  for (const { id, what, steps } of scenariosOf(release, pins)) {
    for (const format of formats) {
      yield {
        id: `${release.id}/${id}/${format}`,
        title: `Sends ${what} (${format.toUpperCase()})`,
        group: 'Fixed scenarios',
        release,
        trial: () => trialOf(format, steps(new Stage(release, format, pins))),
      };
    }
  }
  const random = randomChecks({ release, id: 'random', title: 'Carries out random orders' }, settings, (format) =>
    exchanges(release, { ...pins, format }).map((thread) => trialOf(format, stepsOf(thread.map(({ order }) => order)))),
  );
  yield* random.map((check): PlannedCheck => ({
    ...check,
    simpler: (trial) => (trial.suite === 'producer' ? simplerTrials(trial, release) : []),
  }));
}

/** The fixed scenarios of each release, and then random orders. */
export function producerSuite(settings: Settings): Suite {
  return { checks: settings.releases.flatMap((release) => [...checksOf(release, settings)]) };
}
