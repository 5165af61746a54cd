import { createHash } from 'node:crypto';
import { strings } from '../../fhir/select.js';
import type { ResponseCode } from '../../generators/messaging/order.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { inPhases } from '../live/phases.js';
import type { Settings } from '../live/settings.js';
import { type FixedCheck, needsCorpus, type Suite } from '../live/suite.js';
import type { Delivery, ReceiverTrial } from '../live/trial.js';
import { protocolOf } from './cases.js';
import { caveatOf, type ExampleFile, examplesFor, inFormat, unfitExamples } from './examples.js';
import { answerAt, type ProtocolSection, sameAgain, sentAgain } from './protocol.js';

/** Many of the files share a header id, and the ids that are no UUIDs would stay the same from run to run. */
function withOwnIds({ file, bundle }: ExampleFile, salt: string): string {
  const ids = strings([bundle.id ?? null, readMessage(bundle)?.headerId ?? null]).filter(
    (id) => id.length > 8 && !/[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/i.test(id),
  );
  const ending = createHash('sha256').update(salt).digest('hex').slice(0, 6);
  const pattern = new RegExp(
    ids
      .sort((a, b) => b.length - a.length)
      .map((id) => id.replace(/\W/g, '\\$&'))
      .join('|'),
    'g',
  );
  return ids.length > 0 ? file.content.replace(pattern, (id) => id.slice(0, 58) + ending) : file.content;
}

interface Handing {
  step: string;
  example: ExampleFile;
  answer: ResponseCode;
  /** It is meant as a duplicate of the one before it. */
  isDuplicate: boolean;
}

function handingsOf(section: ProtocolSection, examples: ExampleFile[]): Handing[] {
  const { acts = [] } = section;
  return [...examplesFor(section, examples)].flatMap(([act, example]) => {
    const answer = answerAt(acts, acts.indexOf(act)) ?? 'ok';
    const isDuplicate = 'give' in act && (act.give === sameAgain || act.give === sentAgain);
    return { step: act.step, example, answer, isDuplicate };
  });
}

function deliveryOf({ example, answer, isDuplicate }: Handing, salt: string): Delivery {
  const caveat = caveatOf(example.file, answer)?.en;
  const expect = isDuplicate ? 'same' : answer === 'ok' ? 'accept' : 'reject';
  return { content: withOwnIds(example, salt), expect, what: `MedCom's ${example.name}`, caveat, isDemanded: true };
}

/** One check for each of MedCom's files that the receive protocol has a step for, with the answer that it demands. */
function exampleChecks(release: Release, { examples = [], formats, seed, envelope }: Settings): FixedCheck[] {
  const handings = (protocolOf(release, 'receive')?.sections ?? []).flatMap((section) => handingsOf(section, examples));
  const checks = handings.flatMap((handing, index): FixedCheck[] => {
    const { step, example, answer, isDuplicate } = handing;
    if (isDuplicate) return [];
    const sent = [handing, ...handings.slice(index + 1, index + 2).filter((next) => next.isDuplicate)];
    const name = example.name.replace(/\.\w+$/, '').replace(/-[0-9a-f]{8}-[0-9a-f-]{27}/, '');
    const id = `${release.id}/example/${name}`;
    const title = `${answer === 'ok' ? 'Accepts' : 'Refuses'} ${example.name}${sent.length > 1 ? ' and its duplicate' : ''}, as step ${step} demands`;
    const [format = example.file.format] = formats.length === 1 ? formats : [];
    const inOneFormat = (one: Handing): Handing => ({
      ...one,
      example: { ...one.example, file: inFormat(one.example, format) },
    });
    const trial = (): ReceiverTrial => ({
      suite: 'receiver',
      format,
      envelope,
      deliveries: sent.map((one) => deliveryOf(inOneFormat(one), `${seed}/${id}`)),
    });
    return [{ id, title, group: "MedCom's test examples", release, trial }];
  });
  return checks.filter(({ id }, index) => checks.findIndex((other) => other.id === id) === index);
}

/** A receiver's suite, after the checks of MedCom's own files. Where only those are asked for, the rest is not made. */
export function withExamples(suiteOf: (settings: Settings) => Suite): (settings: Settings) => Suite {
  return (settings) => {
    const [first] = settings.examples ?? [];
    const suite = suiteOf(settings);
    if (!first) return suite;
    const own = settings.releases.flatMap((release) => (isAnswer(release) ? [] : exampleChecks(release, settings)));
    if (own.length === 0) throw unfitExamples(first);
    const note =
      "The checks under example/ send MedCom's own files, with new ids, and demand the answers of its protocol.";
    return {
      ...suite,
      checks: inPhases([own, needsCorpus(settings, own) ? suite.checks : []]),
      conclude: () => ({ notes: [note, ...(needsCorpus(settings, own) ? (suite.conclude?.().notes ?? []) : [])] }),
    };
  };
}
