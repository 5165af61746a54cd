import type { Format } from '../../fhir/document.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { documentOrders, orderIn } from '../../generators/document/orders.js';
import { withAuthors } from '../../generators/messaging/authors.js';
import { plans } from '../../generators/messaging/threads.js';
import type { DocumentOrder } from '../../generators/order.js';
import { mix } from '../../generators/variations/catalogue.js';
import { planOfRecipe, vary } from '../../generators/variations/vary.js';
import { once } from '../../io/once.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import { defaultClockToleranceSeconds } from '../live/defaults.js';
import { inPhases } from '../live/phases.js';
import type { Settings } from '../live/settings.js';
import {
  inBothStyles,
  needsCorpus,
  type PlannedCheck,
  randomChecks,
  type Suite,
  type VariedCheck,
} from '../live/suite.js';
import type { Bench, Judgement, OrderStep, ProviderTrial } from '../live/trial.js';
import { coverageChecks, edgesIn, mixedChecks } from '../live/varied.js';
import { failure, judgementOf } from '../messaging/inspect.js';
import { judgeRefusal } from '../producer/judge.js';
import { isUnsupported } from '../protocol.js';
import { documentSuiteOf } from '../standards.js';
import { inspectDocument } from './check.js';
import { providerRules } from './rules.js';
import { documentScenariosOf, type StagedScenario } from './scenarios.js';

/** Gives each order in turn, and stops at the first document that is not what was ordered. */
export async function judgeProvider({ format, steps }: ProviderTrial, bench: Bench): Promise<Judgement> {
  const { release, settings, usedIds } = bench;
  const tolerance = (settings.clockTolerance ?? defaultClockToleranceSeconds) * 1000;
  let earlier: ClinicalDocument | undefined;
  let verdict: Judgement = { status: 'skip' };
  for (const [index, step] of steps.entries()) {
    const { order, follows } = step;
    const from = Date.now();
    const reply = await bench.ask({ op: 'produce', ig: release.id, format, order });
    const isNoneRight = documentSuiteOf(order.standard)?.givesNone?.(order) === true;
    if (isUnsupported(reply) && !(isNoneRight && index > 0)) return judgeRefusal(step, format, index === 0, bench);
    const subject = steps.length > 1 ? `Document ${index + 1} of ${steps.length}` : 'The document';
    if (isUnsupported(reply) || reply.content.trim() === '') {
      if (!isNoneRight) return failure(providerRules.given, `${subject} was not given.`);
      verdict = { ...verdict, status: 'pass' };
      continue;
    }
    const inspection = inspectDocument(reply.content, order, {
      release,
      usedIds,
      strict: settings.strict,
      format,
      clock: { from, to: Date.now(), tolerance: tolerance || Infinity },
      earlier: follows ? earlier : undefined,
      others: follows ? [] : steps.slice(0, index).map((other) => other.order),
    });
    verdict = judgementOf(inspection, subject);
    if (verdict.status !== 'pass') break;
    earlier = inspection.document;
  }
  return verdict;
}

function trialOf(format: Format, steps: OrderStep<DocumentOrder>[]): ProviderTrial {
  return { suite: 'producer', format, steps };
}

function fixedChecks(release: Release, { formats, pins }: Settings): PlannedCheck[] {
  const inTurn: StagedScenario = {
    id: 'patients-in-turn',
    what: 'documents about several patients in turn',
    orders: () =>
      [1, 2, 3, 4].map((seed) =>
        sample(documentOrders(release, { ...pins, detail: seed % 2 ? 'full' : 'minimal' }), seed),
      ),
  };
  return [...documentScenariosOf(release, pins), inTurn].flatMap((scenario) =>
    formats.map((format) => ({
      id: `${release.id}/${scenario.id}/${format}`,
      title: `Provides ${scenario.what} (${format.toUpperCase()})`,
      group: 'Fixed scenarios',
      release,
      trial: () =>
        trialOf(
          format,
          scenario
            .orders()
            .map((order, index) => ({ order, ...(index > 0 && scenario !== inTurn && { follows: true }) })),
        ),
    })),
  );
}

/** For each release the fixed scenarios, each edge, and then random orders. */
export function providerSuite(settings: Settings): Suite {
  const { pins } = settings;
  const edgeTrial: VariedCheck['trialOf'] = (recipe, salt) => {
    const plan = vary(recipe, salt) && planOfRecipe(recipe, salt);
    const order = plan && withAuthors(orderIn(plan), recipe.original.release, pins.author);
    return order && trialOf(recipe.format, [{ order, atEdge: recipe.uses.length > 0 }]);
  };
  const phases = settings.releases.map((release) => {
    const edges = edgesIn(release, settings);
    const originals = once(() => plans(release, pins));
    const random = [
      ...randomChecks({ release, id: 'random', title: 'Carries out random orders' }, settings, (format) =>
        inBothStyles((style) => documentOrders(release, { ...pins, style })).map((order) =>
          trialOf(format, [{ order }]),
        ),
      ),
      ...mixedChecks(
        { release, title: 'Carries out random mixes of edges' },
        settings,
        (format, seed) => mix({ release, plan: sample(originals(), seed) }, edges(), format, seed),
        edgeTrial,
      ),
    ];
    return { release, edges, fixed: fixedChecks(release, settings), random };
  });
  const isCovered = needsCorpus(
    settings,
    phases.flatMap(({ fixed, random }) => [...fixed, ...random]),
  );
  const parts = phases.flatMap(({ release, edges, fixed, random }) => [
    fixed,
    isCovered ? coverageChecks(edges, { release, title: 'Provides a document in which' }, settings, edgeTrial) : [],
    random,
  ]);
  return { checks: inPhases(parts) };
}
