import { createHash } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { Finding } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { firstString } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { acknowledge } from '../../generators/acknowledgement/build.js';
import type { AcknowledgementCode } from '../../generators/acknowledgement/order.js';
import { wrapInEnvelope } from '../../generators/messaging/envelope.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { isEnvelope, readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import type { Bench, Delivery, Judgement, ReceiverTrial } from '../live/trial.js';
import { clockTickMs, Comparer, type Differences } from '../messaging/compare.js';
import { delivery, type Flow, validMessageOn } from '../messaging/flows.js';
import { claimId, claimMessageIds, errorsIn, failure, inspect, judgementOf } from '../messaging/inspect.js';
import { checkUnderstood } from '../messaging/understood.js';
import { isUnsupported, type ReceiveRequest } from '../protocol.js';
import { eitherPasses, isDisputed, patchesDiffer } from '../receiver/expectation.js';
import { answerRules, checkAnswer, checkQuote } from './check.js';

const allowedCodes = { accept: ['ok'], reject: ['fatal-error'], either: ['ok', 'fatal-error'] };
const addressing = ['id', 'event', 'sender', 'source', 'destination'];

/** Whether all that an Acknowledgement must quote from a message is sound. Only then can a whole answer be demanded. */
function isAnswerable(message: Message, findings: Finding[]): boolean {
  if (!message.headerId || !message.standard) return false;
  const paths = new Paths(message.bundle);
  const quoted = [message.sender.node, message.receiver.node, message.own?.provenance];
  if (quoted.includes(undefined) || paths.of({ node: message.header }) !== 'Bundle.entry[0].resource') return false;
  const needed = [
    'Bundle.type',
    ...addressing.map((child) => paths.of({ node: message.header, child })),
    ...quoted.flatMap((node) => (node ? paths.of({ node }) : [])),
  ];
  return !errorsIn(findings).some(({ path }) => needed.some((part) => path.startsWith(part)));
}

interface Sent {
  resource?: Resource;
  message?: Message;
  /** The message, if it is answerable. */
  quoted?: Message;
}

function readDelivery(
  { content, expect, known, isDemanded }: Delivery,
  { release, settings: { strict } }: Bench,
): Sent {
  const isValid = expect === 'accept' && !strict;
  const needsValidation = !isValid && expect !== 'silence' && (strict || !known);
  const { resource = readUnwrapped(content).resource, findings = [] } =
    (needsValidation ? validateContent(content, { release, strict }) : known) ?? {};
  const message = readMessage(resource, { lenient: isDemanded });
  const isQuoted = message && expect !== 'silence' && (isValid || isAnswerable(message, findings));
  return { resource, message, quoted: isQuoted ? message : undefined };
}

function requestOf(
  content: string,
  { message }: Sent,
  { format, envelope }: ReceiverTrial,
  release: Release,
): ReceiveRequest {
  if (!envelope) return { op: 'receive', format, content };
  const own = message && isAnswer(message) ? newestRelease('acknowledgement') : release;
  const bundle = message?.bundle ?? { resourceType: 'Bundle', id: createHash('sha256').update(content).digest('hex') };
  return { op: 'receive', format: 'xml', content: wrapInEnvelope(bundle, content, format, own) };
}

function* checkCode(
  answer: Message,
  { expect, what }: Delivery,
  firstCode: string | undefined,
  sound: boolean,
): Differences {
  const { code } = answer.response;
  const place = new Comparer(
    expect === 'same' ? answerRules.duplicate : answerRules.code,
    answer.header,
    'response.code',
  );
  if (expect === 'silence') return;
  const allowed = expect === 'same' ? [firstCode] : allowedCodes[expect];
  // A receiver that cannot make out a message cannot tell whose fault that is.
  if (allowed.includes(code) || (!sound && code === 'transient-error' && expect !== 'accept')) return;
  yield place.fault(`The answer to ${what} is ${quote(code)}, but should be ${allowed.map(quote).join(' or ')}.`);
}

/** What the first answer of a trial said. */
interface FirstAnswer {
  code?: string;
  timestamp?: string;
}

function* checkAcknowledgement(
  answer: Message,
  delivery: Delivery,
  { quoted }: Sent,
  first: FirstAnswer | undefined,
  { usedIds }: Bench,
): Differences {
  yield* checkCode(answer, delivery, first?.code, quoted !== undefined);
  if (!quoted) return;
  yield* checkAnswer(answer, quoted);
  // A written rule may be broken by the very reuse of an id, and then the first answer is given again.
  if (delivery.expect === 'same' || delivery.expect === 'either') {
    yield* claimId(
      usedIds,
      'Bundle',
      firstString(answer.bundle.id),
      new Comparer(answerRules.resent, answer.bundle, 'id'),
    );
  } else yield* [...checkQuote(answer, quoted), ...claimMessageIds(usedIds, answer)];
}

function judgeAcknowledgement(
  answer: string,
  delivery: Delivery,
  sent: Sent,
  { envelope }: ReceiverTrial,
  first: FirstAnswer | undefined,
  bench: Bench,
): Judgement & FirstAnswer {
  const { content, expect, what } = delivery;
  let judged = delivery;
  const inspection = inspect(
    answer,
    { release: newestRelease('acknowledgement'), strict: bench.settings.strict },
    function* (message) {
      const isUnexpected =
        (expect === 'accept' || expect === 'reject') && !allowedCodes[expect].includes(message.response.code ?? '');
      if (isUnexpected && !delivery.isDemanded && isDisputed(content, bench.release))
        judged = { ...delivery, expect: 'either', because: patchesDiffer };
      yield* checkAcknowledgement(message, judged, sent, first, bench);
      if (envelope && !isEnvelope(answer))
        yield new Comparer(answerRules.envelope, message.bundle).fault('The Acknowledgement is not in an envelope.');
    },
  );
  const isOwn = ({ rule }: { rule: string }): boolean => Object.values(answerRules).some(({ id }) => id === rule);
  const findings = sent.quoted || !inspection.message ? inspection.findings : inspection.findings.filter(isOwn);
  const verdict = judgementOf({ ...inspection, findings }, `The Acknowledgement of ${what}`);
  if (verdict.status === 'pass' && judged.because) verdict.message = `${eitherPasses} ${judged.because}`;
  return {
    ...verdict,
    code: inspection.message?.response.code,
    timestamp: firstString(inspection.message?.bundle, 'timestamp'),
  };
}

async function judgeDelivery(
  delivery: Delivery,
  trial: ReceiverTrial,
  first: FirstAnswer | undefined,
  bench: Bench,
): Promise<Judgement & FirstAnswer> {
  const { content, expect, what } = delivery;
  const sent = readDelivery(delivery, bench);
  const mayBeSilent = !sent.quoted && expect !== 'accept';
  const reply = await bench.ask(requestOf(content, sent, trial, bench.release), { mayBeSilent }, sent.resource);
  if (isUnsupported(reply) || !reply.content) {
    const did = isUnsupported(reply) ? 'answered "unsupported" to' : 'gave no Acknowledgement for';
    return mayBeSilent ? { status: 'pass' } : failure(answerRules.given, `The receiver ${did} ${what}.`);
  }
  if (expect === 'silence') return failure(answerRules.none, 'The receiver answered an Acknowledgement.');
  const verdict = judgeAcknowledgement(reply.content, delivery, sent, trial, first, bench);

  // What a system keeps of a message that it refuses, or takes for a duplicate, is its own affair.
  const isKept = verdict.status === 'pass' && verdict.code === 'ok' && (expect === 'accept' || delivery.isSound);
  if (!isKept || !reply.understood || !sent.message) return verdict;
  const stored = checkUnderstood(sent.message, reply.understood);
  const notChecked = [...(verdict.notChecked ?? []), ...stored.notChecked];
  if (stored.findings.length === 0) return { ...verdict, notChecked };
  return {
    status: 'fail',
    message: `The receiver answered ok to ${what}, but did not keep what it says.`,
    findings: stored.findings,
    notChecked,
  };
}

/** Delivers each message in turn, and stops at the first wrong answer. */
export async function judgeReceiver(trial: ReceiverTrial, bench: Bench): Promise<Judgement> {
  let first: FirstAnswer | undefined;
  let verdict: Judgement = { status: 'skip' };
  for (const delivery of trial.deliveries) {
    const { code, timestamp, ...judged } = await judgeDelivery(delivery, trial, first, bench);
    verdict = delivery.caveat
      ? { ...judged, message: [judged.message, delivery.caveat].filter(Boolean).join(' ') }
      : judged;
    if (verdict.status !== 'pass') break;
    if (delivery.expect === 'same' && timestamp !== undefined && timestamp === first?.timestamp) {
      // Both answers may have been sent within one tick, which a third one tells.
      await setTimeout(clockTickMs);
      if ((await judgeDelivery(delivery, trial, first, bench)).timestamp === timestamp)
        return failure(answerRules.resent, `The answer to ${delivery.what} has the timestamp of the first answer.`);
    }
    if (code !== undefined) first ??= { code, timestamp };
  }
  return verdict;
}

function acknowledgementFlow(code: AcknowledgementCode): Flow {
  return {
    id: `acknowledgement-${code}`,
    title: `Does not acknowledge an Acknowledgement with ${code}`,
    deliveries(stage) {
      const issues = code === 'ok' ? undefined : [{ text: 'Meddelelsen blev ikke behandlet.' }];
      const { sender, receiver } = stage.plain();
      const answer = acknowledge(validMessageOn(stage), { code, issues, sender, receiver }, stage.stamp()) as Resource;
      // The valid message after it shows that silence is a choice, and flushes out an answer that was slow.
      const after = delivery(stage, validMessageOn(stage), 'accept', 'a valid message after an Acknowledgement');
      return [delivery(stage, answer, 'silence', 'an Acknowledgement'), after];
    },
  };
}

export const answerFlows: Flow[] = (['ok', 'transient-error', 'fatal-error'] as const).map(acknowledgementFlow);
