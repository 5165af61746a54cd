import fc from 'fast-check';
import { type Format, readDocument, writeResource } from '../../fhir/document.js';
import { entryResources } from '../../fhir/select.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { brokenCase } from '../../generators/corpus/arbitrary.js';
import type { Case } from '../../generators/corpus/case.js';
import { plainDocumentOrder } from '../../generators/document/orders.js';
import { buildMessage } from '../../generators/messaging/build.js';
import { message, plans } from '../../generators/messaging/threads.js';
import { mix } from '../../generators/variations/catalogue.js';
import { vary } from '../../generators/variations/vary.js';
import { once } from '../../io/once.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readClinicalDocument } from '../../profiles/document/reading.js';
import { corpusPhase, inPhases, type Phase } from '../live/phases.js';
import type { Settings } from '../live/settings.js';
import {
  inBothStyles,
  isAskedFor,
  needsCorpus,
  type PlannedCheck,
  randomChecks,
  type Suite,
  type VariedCheck,
} from '../live/suite.js';
import type { Bench, Delivery, Judgement, ReceiverTrial } from '../live/trial.js';
import { candidatesIn, coverageChecks, mixedChecks } from '../live/varied.js';
import { failure } from '../messaging/inspect.js';
import { Stage } from '../messaging/scenario.js';
import { compareUnderstood } from '../messaging/understood.js';
import { isUnsupported } from '../protocol.js';
import { eitherPasses, expectationOf, isDisputed, patchesDiffer } from '../receiver/expectation.js';
import { documentSuiteOf } from '../standards.js';
import { consumerRules } from './rules.js';
import { documentScenariosOf } from './scenarios.js';
import { documentUnderstanding } from './understanding.js';

async function judgeDelivery(delivery: Delivery, format: Format, bench: Bench): Promise<Judgement> {
  const { content, expect, what, because, isSound, known } = delivery;
  const reply = await bench.ask({ op: 'receive', document: true, format, content }, undefined, known?.resource);
  const isAccepted = !isUnsupported(reply) && reply.accepted === true;
  if (expect === (isAccepted ? 'reject' : 'accept')) {
    if (!delivery.isDemanded && isDisputed(content, bench.release))
      return { status: 'pass', message: `${eitherPasses} ${patchesDiffer}` };
    const did = isAccepted ? 'accepted' : isUnsupported(reply) ? 'answered "unsupported" to' : 'refused';
    return failure(consumerRules.accepted, `The consumer ${did} ${what}.`);
  }
  const passed: Judgement = { status: 'pass', message: because && `${eitherPasses} ${because}` };
  const understood = isAccepted && (expect === 'accept' || isSound) && reply.understood;
  const document = understood && readClinicalDocument(known?.resource ?? readDocument(content).resource);
  if (!understood || !document) return passed;
  const expected = documentUnderstanding(document, bench.release.standard?.name);
  const { findings, notChecked } = compareUnderstood(expected, understood, 'document');
  if (findings.length === 0) return { ...passed, notChecked };
  return {
    status: 'fail',
    message: `The consumer accepted ${what}, but does not show what it says.`,
    findings,
    notChecked,
  };
}

/** Hands over each document in turn, and stops at the first wrong answer. */
export async function judgeConsumer({ deliveries, format }: ReceiverTrial, bench: Bench): Promise<Judgement> {
  let verdict: Judgement = { status: 'skip' };
  for (const delivery of deliveries) {
    verdict = await judgeDelivery(delivery, format, bench);
    if (verdict.status !== 'pass') break;
  }
  return verdict;
}

const onlyAdvised = 'MedCom only advises what to do with an invalid document of this standard.';

function mustRefuse(release: Release, { strict }: Settings): boolean {
  return strict === true || release.standard?.document?.refusesInvalid === true;
}

function trialOf(format: Format, ...deliveries: Delivery[]): ReceiverTrial {
  return { suite: 'receiver', format, deliveries };
}

function valid(content: string): Delivery {
  return { content, expect: 'accept', what: 'a valid document' };
}

function deliveryOf(found: Case, release: Release): Delivery {
  const what = found.rule
    ? `a document that breaks ${found.rule} (${found.description.replace(/\.$/, '')})`
    : 'a valid document';
  return { content: String(found.content), ...expectationOf(found, release), what };
}

function fixedChecks(release: Release, settings: Settings): PlannedCheck[] {
  const { formats, pins } = settings;
  const suite = documentSuiteOf(release.standard?.name);
  const plain = (stage: Stage) => buildMessage(release, plainDocumentOrder(release, pins), stage.stamp());
  const scenarios = documentScenariosOf(release, pins).map(({ id, what, orders }) => ({
    id,
    title: `Accepts ${what}`,
    deliveries: (stage: Stage) =>
      orders()
        .filter((order) => !suite?.givesNone?.(order))
        .map((order) => valid(writeResource(buildMessage(release, order, stage.stamp()), stage.format))),
  }));
  const sequences = [
    {
      id: 'same-again',
      title: 'Accepts a document that it has had before',
      deliveries: (stage: Stage) => Array<Delivery>(2).fill(valid(writeResource(plain(stage), stage.format))),
    },
    {
      id: 'valid-after-invalid',
      title: 'Accepts a valid document after an invalid one',
      deliveries(stage: Stage): Delivery[] {
        const broken = plain(stage);
        for (const patient of entryResources(broken, 'Patient')) delete patient.name;
        const expectation = mustRefuse(release, settings)
          ? { expect: 'reject' as const }
          : { expect: 'either' as const, because: onlyAdvised };
        const first = {
          content: writeResource(broken, stage.format),
          what: 'a document whose patient has no name',
          ...expectation,
        };
        return [first, valid(writeResource(plain(stage), stage.format))];
      },
    },
  ];
  return [...scenarios, ...sequences].flatMap(({ id, title, deliveries }) =>
    formats.map((format) => ({
      id: `${release.id}/${id}/${format}`,
      title: `${title} (${format.toUpperCase()})`,
      group: 'Valid documents',
      release,
      trial: () => trialOf(format, ...deliveries(new Stage(release, format, pins))),
    })),
  );
}

const variedTrial: VariedCheck['trialOf'] = (recipe, salt) => {
  const content = vary(recipe, salt)?.content;
  const because = recipe.uses.find(({ variation }) => variation.mayBeRefused)?.variation.mayBeRefused;
  if (content === undefined) return undefined;
  return trialOf(recipe.format, { ...valid(content), ...(because && { expect: 'either', because, isSound: true }) });
};

function corpusChecks(release: Release, settings: Settings): Phase {
  const { pins, formats } = settings;
  const wants = (id: string): boolean => mustRefuse(release, settings) && isAskedFor(id, settings);
  const profile = release.definitions.profile(release.document?.profile ?? '');
  return corpusPhase(release, { ...pins, profile, formats, variations: false, wants }, (found) => {
    const { id, rule, layer, format, content } = found;
    // MedCom's own test examples break written rules, and a careful consumer may refuse what breaks others.
    if (typeof content !== 'string' || layer === 'written') return undefined;
    const subject = rule ? `a document that breaks ${found.valid ? 'only ' : ''}${rule}` : 'a valid document';
    return {
      id,
      title: `${found.valid ? 'Accepts' : 'Does not accept'} ${subject} (${format.toUpperCase()})`,
      group: layer ? `Cases of the ${layer} layer` : 'Valid documents',
      release,
      trial: () => trialOf(format, deliveryOf(found, release)),
    };
  });
}

function randomTrials(release: Release, format: Format, settings: Settings): fc.Arbitrary<ReceiverTrial> {
  const { pins } = settings;
  const profile = release.definitions.profile(release.document?.profile ?? '');
  const sound = inBothStyles((style) => message(release, { ...pins, style })).map((one) =>
    valid(writeResource(one, format)),
  );
  const broken = mustRefuse(release, settings)
    ? [brokenCase(release, { ...pins, profile, format, toBeRejected: true }).map((found) => deliveryOf(found, release))]
    : [];
  return fc.oneof(sound, ...broken).map((delivery) => trialOf(format, delivery));
}

const neverUnderstood =
  'Not checked: what the consumer shows. It never replied with "understood", so it would pass even if it lost data or showed another patient.';

/** The fixed scenarios, each variation, each broken document of the corpus, and random ones. */
export function consumerSuite(settings: Settings): Suite {
  const { pins, releases } = settings;
  const phases = releases.map((release) => {
    const candidates = candidatesIn(release, settings);
    const originals = once(() => inBothStyles((style) => plans(release, { ...pins, style })));
    const random = [
      ...randomChecks({ release, id: 'random', title: 'Answers random documents rightly' }, settings, (format) =>
        randomTrials(release, format, settings),
      ),
      ...mixedChecks(
        { release, title: 'Accepts random mixes of variations' },
        settings,
        (format, seed) => mix({ release, plan: sample(originals(), seed) }, candidates(), format, seed),
        variedTrial,
      ),
    ];
    return { release, candidates, fixed: fixedChecks(release, settings), random };
  });
  const named = phases.flatMap(({ fixed, random }) => [...fixed, ...random]);
  const parts = phases.flatMap(({ release, candidates, fixed, random }) => [
    fixed,
    needsCorpus(settings, named)
      ? coverageChecks(candidates, { release, title: 'Accepts a document in which' }, settings, variedTrial)
      : [],
    needsCorpus(settings, named, true) ? corpusChecks(release, settings) : [],
    random,
  ]);
  let [hasRun, hasUnderstood] = [false, false];
  const observe: Suite['observe'] = (_, { exchanges }) => {
    hasRun = true;
    hasUnderstood ||= exchanges.some(({ reply }) => reply && 'understood' in reply && reply.understood);
  };

  const lenient = releases.filter((release) => !mustRefuse(release, settings));
  const notes = (): string[] => [
    ...lenient.map(({ id }) => `Not sent: the invalid documents of ${id}. ${onlyAdvised} --strict sends them.`),
    ...(hasUnderstood ? [] : [neverUnderstood]),
  ];
  return { checks: inPhases(parts), observe, conclude: () => ({ notes: hasRun ? notes() : [] }) };
}
