import type { Format } from '../../fhir/document.js';
import { exchanges } from '../../generators/arbitraries/messages.js';
import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/release.js';
import type { Settings } from '../options.js';
import { scenariosOf } from '../scenarios/index.js';
import { Stage } from '../scenarios/scenario.js';
import { type PlannedCheck, randomChecks, type Suite } from '../suite.js';
import type { OrderStep, ProducerTrial } from '../trial.js';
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
    simpler: (trial) => simplerTrials(trial as ProducerTrial, release),
  }));
}

/** The fixed scenarios of each release, and then random orders. */
export function producerSuite(settings: Settings): Suite {
  return { checks: settings.releases.flatMap((release) => [...checksOf(release, settings)]) };
}
