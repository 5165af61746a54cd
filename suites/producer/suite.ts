import type { Format } from '../../fhir/document.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { narrate } from '../../generators/building/composer.js';
import { withAuthors } from '../../generators/messaging/authors.js';
import type { PlannedMessage } from '../../generators/messaging/plan.js';
import { composePlan, orderAfter, plans } from '../../generators/messaging/threads.js';
import type { Pins } from '../../generators/options.js';
import { generatorOf, type MessageOptions } from '../../generators/standards.js';
import { type Candidate, candidatesFor, mix } from '../../generators/variations/catalogue.js';
import { type Original, planOfRecipe, type Recipe, vary } from '../../generators/variations/vary.js';
import { nth } from '../../io/lists.js';
import { once } from '../../io/once.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { validateContent } from '../../profiles/validate.js';
import { inPhases, type Phase } from '../live/phases.js';
import type { Settings } from '../live/settings.js';
import {
  type FixedCheck,
  inBothStyles,
  needsCorpus,
  type PlannedCheck,
  randomChecks,
  type Suite,
  type VariedCheck,
} from '../live/suite.js';
import { isProviderTrial, type OrderStep, type ProducerTrial } from '../live/trial.js';
import { coverageChecks, edgesIn, mixedChecks } from '../live/varied.js';
import { type Scenario, Stage, withUsers } from '../messaging/scenario.js';
import { scenariosOf, suiteOfStandard } from '../standards.js';
import { simplerTrials } from './simpler.js';

function trialOf(format: Format, steps: OrderStep[]): ProducerTrial {
  return { suite: 'producer', format, steps };
}

/** The system writes every message of a thread since the other party last did, so it follows only what it has seen. */
function stepsOf(plan: PlannedMessage[], format: Format): OrderStep[] {
  const system = plan.at(-1)?.order.sender.gln;
  const first = plan.findLastIndex(({ order }) => order.sender.gln !== system) + 1;
  const earlier = composePlan(plan.slice(0, first)).at(-1);
  return plan.slice(first).map((step, index) => ({
    order: withAuthors(
      orderAfter(step, index === 0 && earlier ? narrate(earlier) : undefined, { format }),
      step.release,
    ),
    ...(index > 0 && { follows: true }),
  }));
}

/** Full orders and plain ones, for six patients, with the messages of their threads dealt in turn. */
function threadsInTurn(release: Release, format: Format, pins: Pins): OrderStep[] {
  const variants = generatorOf(release)?.fullVariants(release) ?? [];
  const threads = [0, 1, 2, 3, 4, 5].map((thread) => {
    const options: MessageOptions =
      thread % 2 ? { detail: 'minimal' } : { detail: 'full', ...variants[(thread / 2) % variants.length] };
    return stepsOf(sample(plans(release, { ...options, ...pins }), thread + 1), format).map((step) => ({
      ...step,
      thread,
    }));
  });
  const longest = Math.max(...threads.map(({ length }) => length));
  return Array.from({ length: longest }, (_, turn) => threads.flatMap((steps) => steps[turn] ?? [])).flat();
}

function* fixedChecks(release: Release, { formats, pins }: Settings): Generator<FixedCheck> {
  const { conversations = [], inDialects: [richest] = [] } = suiteOfStandard(release.standard?.name) ?? {};
  const scenarios = scenariosOf(release, pins);
  const inTurn: Scenario = {
    id: 'threads-in-turn',
    what: 'messages about several patients in turn',
    steps: ({ format }) => threadsInTurn(release, format, pins),
  };
  const crossed = scenarios
    .filter(({ id }) => id === richest && formats.length > 1)
    .map(({ what, steps }): Scenario => ({
      id: 'other-format',
      what: `${what}, which came in the other format`,
      steps: ({ format }) => steps(new Stage(release, format === 'json' ? 'xml' : 'json', pins)),
    }));
  for (const { id, what, steps } of [...scenarios, ...crossed, ...conversations.map(withUsers), inTurn]) {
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
}

function edgeTrials({ pins }: Settings): VariedCheck['trialOf'] {
  return (recipe, salt) => {
    const plan = vary(recipe, salt) && planOfRecipe(recipe, salt);
    const atEdge = recipe.uses.length > 0;
    // An edge may have brought in a user of its own.
    const pinned = ({ order, ...step }: OrderStep): OrderStep => ({
      ...step,
      order: withAuthors(order, recipe.original.release, pins.author),
      atEdge,
    });
    return plan && trialOf(recipe.format, stepsOf(plan, recipe.format).map(pinned));
  };
}

/** An edge changes the last order alone, so only a message that starts a thread, or answers another standard's, is mixed. */
function edgeMixes(
  release: Release,
  edges: () => Candidate[],
  { pins }: Settings,
): (format: Format, seed: number) => Recipe {
  const isAlone = (plan: PlannedMessage[] = []): boolean =>
    plan.filter((step) => step.release === release).length === 1;
  const originals = once(() => plans(release, pins).filter(isAlone));
  const usable = once(() =>
    edges().filter(({ variation, originals }) =>
      originals.every((original) => isAlone(planOfRecipe({ original, uses: [{ variation, size: 2 }] }, ''))),
    ),
  );
  return (format, seed) => mix({ release, plan: sample(originals(), seed) }, usable(), format, seed);
}

/** A scenario whose `previous`, which the kit writes, can be varied. */
interface Dialects {
  scenario: Scenario;
  original: () => Original;
  candidates: () => Candidate[];
  trialOf: VariedCheck['trialOf'];
}

function dialectsOf(scenario: Scenario, isRichest: boolean, release: Release, { pins, strict }: Settings): Dialects {
  const order = once(() => nth(scenario.steps(new Stage(release, 'json', pins)), 0).order);
  const original = once(() => {
    const { resource, release: own } = validateContent(order().previous?.content ?? '');
    if (!resource || !own) throw new Error(`The scenario ${scenario.id} follows no message.`);
    return { release: own.standard === release.standard ? release : own, bundle: resource };
  });
  // Under --strict, a system would be blamed for what it has carried over.
  const isSent = ({ variation: { kind, mayBeRefused, breaks } }: Candidate): boolean =>
    !mayBeRefused && !(strict && breaks) && (isRichest || kind !== 'company');
  return {
    scenario,
    original,
    candidates: once(() => candidatesFor(original().bundle, original().release).filter(isSent)),
    trialOf(recipe, salt) {
      const { format } = recipe;
      const content = vary(recipe, salt)?.content;
      return content === undefined
        ? undefined
        : trialOf(format, [{ order: { ...order(), previous: { format, content } } }]);
    },
  };
}

interface Phases {
  fixed: PlannedCheck[];
  coverage: Phase[];
  random: PlannedCheck[];
}

function phasesOf(release: Release, settings: Settings): Phases {
  const { pins } = settings;
  const fixed = [...fixedChecks(release, settings)];
  const edges = edgesIn(release, settings);
  const dialects = (suiteOfStandard(release.standard?.name)?.inDialects ?? []).flatMap((name, index) =>
    scenariosOf(release, pins)
      .filter(({ id }) => id === name)
      .map((scenario) => dialectsOf(scenario, index === 0, release, settings)),
  );
  const random: PlannedCheck[] = [
    ...randomChecks({ release, id: 'random', title: 'Carries out random orders' }, settings, (format) =>
      inBothStyles((style) => plans(release, { ...pins, style })).map((plan) => trialOf(format, stepsOf(plan, format))),
    ).map((check): PlannedCheck => ({
      ...check,
      simpler: (trial) => (trial.suite === 'producer' && !isProviderTrial(trial) ? simplerTrials(trial, release) : []),
    })),
    ...mixedChecks(
      { release, title: 'Carries out random mixes of edges' },
      settings,
      edgeMixes(release, edges, settings),
      edgeTrials(settings),
    ),
    ...dialects
      .slice(0, 1)
      .flatMap(({ scenario, original, candidates, trialOf }) =>
        mixedChecks(
          { release, id: 'mixed-dialects', title: `Sends ${scenario.what}, in random dialects` },
          settings,
          (format, seed) => mix(original(), candidates(), format, seed),
          trialOf,
        ),
      ),
  ];
  const coverage = [
    coverageChecks(edges, { release, title: 'Sends a message in which' }, settings, edgeTrials(settings)),
    ...dialects.map(({ scenario, candidates, trialOf }) =>
      coverageChecks(
        candidates,
        { release, title: `Sends ${scenario.what}, in which`, within: `${scenario.id}/` },
        settings,
        trialOf,
      ),
    ),
  ];
  return { fixed, coverage, random };
}

/** For each release the fixed scenarios, each edge, each dialect of a message to answer, and then random orders. */
export function producerSuite(settings: Settings): Suite {
  const phases = settings.releases.map((release) => phasesOf(release, settings));
  const isCovered = needsCorpus(
    settings,
    phases.flatMap(({ fixed, random }) => [...fixed, ...random]),
  );
  return {
    checks: inPhases(phases.flatMap(({ fixed, coverage, random }) => [fixed, ...(isCovered ? coverage : []), random])),
  };
}
