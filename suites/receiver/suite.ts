import fc from 'fast-check';
import { type Format, readDocument, writeResource } from '../../fhir/document.js';
import { sample } from '../../generators/arbitraries/basics.js';
import { brokenCase } from '../../generators/corpus/arbitrary.js';
import type { Case } from '../../generators/corpus/case.js';
import { copier } from '../../generators/corpus/draft.js';
import { resourceIn } from '../../generators/corpus/make-case.js';
import { message, plans } from '../../generators/messaging/threads.js';
import { type Candidate, mix } from '../../generators/variations/catalogue.js';
import { type Recipe, vary } from '../../generators/variations/vary.js';
import { once } from '../../io/once.js';
import { UserError } from '../../io/user-error.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { reuseRules } from '../../profiles/messaging/across/rules.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { counted } from '../../reports/text.js';
import { corpusPhase, inPhases } from '../live/phases.js';
import type { Settings } from '../live/settings.js';
import {
  type FixedCheck,
  inBothStyles,
  isAskedFor,
  needsCorpus,
  type PlannedCheck,
  randomChecks,
  type Suite,
  type VariedCheck,
} from '../live/suite.js';
import { type Delivery, type ReceiverTrial, renewerOf } from '../live/trial.js';
import { candidatesIn, coverageChecks, mixedChecks } from '../live/varied.js';
import { accepted, reliabilityFlows } from '../messaging/flows.js';
import { messageFrom } from '../messaging/inspect.js';
import { Stage } from '../messaging/scenario.js';
import { answerFlows, scenariosOf, suiteOfStandard } from '../standards.js';
import { eitherPasses, expectationOf } from './expectation.js';

function trialOf(format: Format, deliveries: Delivery[], { envelope }: Settings): ReceiverTrial {
  return { suite: 'receiver', format, deliveries, envelope };
}

/** With new ids from the start, in the text and in its reading alike, a message is not read again. */
function deliveriesOf(found: Case, release: Release, renew: (text: string) => string = String): Delivery[] {
  const earlier = (found.earlier ?? []).map(({ content }): Delivery => {
    return {
      content: renew(String(content)),
      expect: isAnswer(messageFrom(content) ?? {}) ? 'silence' : 'either',
      what: 'an earlier message',
    };
  });
  const what = found.rule
    ? `a message that breaks ${found.rule} (${found.description.replace(/\.$/, '')})`
    : 'a valid message';
  const content = renew(String(found.content));
  const resource = copier(renew)(resourceIn(found));
  const expectation = expectationOf(found, release, readMessage(resource));
  return [...earlier, { content, ...expectation, what, known: { findings: found.findings, resource } }];
}

function corpusCheck(found: Case, release: Release, settings: Settings): FixedCheck {
  const { id, rule, layer, format, valid } = found;
  const subject = rule
    ? `a message that breaks ${valid ? 'only ' : ''}${rule}`
    : `a valid message with ${found.subject}`;
  const verb = valid ? (reuseRules.some((reuse) => reuse.id === rule) ? 'Answers' : 'Accepts') : 'Does not accept';
  return {
    id,
    title: `${isAnswer(release) ? 'Does not acknowledge' : verb} ${subject} (${format.toUpperCase()})`,
    group: layer ? `Cases of the ${layer} layer` : 'Valid messages',
    release,
    trial: (salt) => ({
      ...trialOf(format, deliveriesOf(found, release, salt === undefined ? undefined : renewerOf(salt)), settings),
      isFresh: salt !== undefined,
    }),
  };
}

function* stagedChecks(release: Release, settings: Settings): Generator<FixedCheck> {
  const { formats, pins } = settings;
  const scenarios = scenariosOf(release, pins).map(({ id, what, steps }) => ({
    id,
    title: `Accepts ${what}`,
    group: 'Valid messages',
    deliveries: (stage: Stage) => accepted(stage.sendAll(steps(stage)), 'a valid message'),
  }));
  const own = [...reliabilityFlows, ...(suiteOfStandard(release.standard?.name)?.flows ?? []), ...answerFlows];
  for (const { id, title, group, deliveries } of [
    ...scenarios,
    ...own.map((flow) => ({ ...flow, group: 'Reliable messaging' })),
  ]) {
    for (const format of formats) {
      const trial = (): ReceiverTrial => trialOf(format, deliveries(new Stage(release, format, pins)), settings);
      yield { id: `${release.id}/${id}/${format}`, title: `${title} (${format.toUpperCase()})`, group, release, trial };
    }
  }
}

function randomTrials(release: Release, format: Format, settings: Settings): fc.Arbitrary<ReceiverTrial> {
  const { pins } = settings;
  const valid = inBothStyles((style) => message(release, { ...pins, style })).map((sent) =>
    accepted([{ content: writeResource(sent, format) }], 'a valid message'),
  );
  const broken = brokenCase(release, { ...pins, format, toBeRejected: true }).map((found) =>
    deliveriesOf(found, release),
  );
  return fc.oneof(valid, broken).map((deliveries) => trialOf(format, deliveries, settings));
}

const neverUnderstood =
  'Not checked: what the receiver stored. It never replied with "understood", so it would pass even if it lost data or filed it under another patient.';

function variedTrial(settings: Settings): VariedCheck['trialOf'] {
  return (recipe, salt) => {
    const varied = vary(recipe, salt);
    if (!varied) return undefined;
    const {
      content,
      validation: { findings, resource },
    } = varied;
    const broken = findings.find(({ severity }) => severity === 'error')?.rule;
    const because = recipe.uses.find(({ variation }) => variation.mayBeRefused)?.variation.mayBeRefused;
    const expectation = because
      ? { expect: 'either' as const, because, isSound: true }
      : expectationOf({ content, findings }, recipe.original.release, readMessage(resource));
    const what = broken ? `a message that breaks ${broken}` : 'a valid message';
    const trial = trialOf(recipe.format, [{ content, ...expectation, what, known: { findings, resource } }], settings);
    return { ...trial, isFresh: 'plan' in recipe.original };
  };
}

/** Every fourth mix is around a broken message, which must be refused in any dialect. */
function mixesOf(
  release: Release,
  candidates: () => Candidate[],
  { pins }: Settings,
): (format: Format, seed: number) => Recipe {
  const valid = once(() => inBothStyles((style) => plans(release, { ...pins, style })));
  const broken = once(() =>
    brokenCase(release, { ...pins, format: 'json', toBeRejected: true }).filter(({ layer }) => layer === 'profile'),
  );
  return (format, seed) => {
    const bundle = seed % 4 === 0 && readDocument(sample(broken(), seed).content).resource;
    return mix(bundle ? { release, bundle } : { release, plan: sample(valid(), seed) }, candidates(), format, seed);
  };
}

/** Valid messages, the flows of reliable messaging, each variation, each broken message of the corpus, and random ones. */
export function receiverSuite(settings: Settings): Suite {
  const { releases, formats, pins } = settings;
  const [first] = releases;
  if (first && releases.every(isAnswer)) {
    const example = `--ig ${newestRelease().guide} --ig ${first.guide}`;
    throw new UserError(
      `An ${first.standard?.title} gets no answer, so name a standard that is received too, as in ${example}.`,
    );
  }
  const answered = releases.filter((release) => !isAnswer(release));
  const staged = answered.flatMap((release) => [...stagedChecks(release, settings)]);
  const varied = answered.map((release) => ({ release, candidates: candidatesIn(release, settings) }));
  const random = varied.flatMap(({ release, candidates }): PlannedCheck[] => {
    const heading = { release, id: 'random', title: 'Answers random messages, valid and broken, rightly' };
    return [
      ...randomChecks(heading, settings, (format) => randomTrials(release, format, settings)),
      ...mixedChecks(
        { release, title: 'Answers random mixes of variations rightly' },
        settings,
        mixesOf(release, candidates, settings),
        variedTrial(settings),
      ),
    ];
  });
  let leftOut = 0;
  let hasUnderstood = false;
  let unsettled = 0;

  const named = [...staged, ...random];
  const coverage = (needsCorpus(settings, named) ? varied : []).map(({ release, candidates }) =>
    coverageChecks(candidates, { release, title: 'Accepts a message in which' }, settings, variedTrial(settings)),
  );
  const wants = (id: string): boolean => isAskedFor(id, settings);
  const corpus = (needsCorpus(settings, named, true) ? releases : []).map((release) =>
    corpusPhase(release, { ...pins, formats, variations: false, messagesOnly: true, wants }, (found) => {
      if (found.message && typeof found.content === 'string' && !found.envelope)
        return corpusCheck(found, release, settings);
      if (found.message) leftOut++;
      return undefined;
    }),
  );
  const observe: Suite['observe'] = (_, { exchanges, message }) => {
    if (message?.startsWith(eitherPasses)) unsettled++;
    hasUnderstood ||= exchanges.some(({ reply }) => reply && 'understood' in reply && reply.understood);
  };

  const notSent = (): string[] =>
    leftOut > 0 ? [`Not sent: ${counted(leftOut, 'case')} in which the fault is the envelope or the encoding.`] : [];
  const notes = (): string[] => [
    ...(unsettled > 0
      ? [`In ${counted(unsettled, 'check')} either answer passes, since MedCom demands neither. Each says why.`]
      : []),
    ...(hasUnderstood ? [] : [neverUnderstood]),
  ];
  const checks = inPhases([staged, ...coverage, ...corpus, random]);
  return { checks, observe, notSent, conclude: () => ({ notes: notes() }) };
}
