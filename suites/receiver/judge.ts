import { createHash } from 'node:crypto';
import { findingOf } from '../../fhir/finding.js';
import { Paths } from '../../fhir/paths.js';
import { quote } from '../../fhir/wording.js';
import { wrapInEnvelope } from '../../generators/envelope.js';
import type { Release } from '../../profiles/release.js';
import { builtInRelease } from '../../profiles/releases.js';
import { validateContent } from '../../profiles/validate.js';
import { isUnsupported, type ReceiveRequest } from '../protocol.js';
import { checkAnswer } from '../reading/answer.js';
import { Comparer, type Faults } from '../reading/compare.js';
import { claimMessageIds, errorsIn, inspect, verdictOf } from '../reading/inspect.js';
import { type Message, messageOf, readMessage } from '../reading/message.js';
import { suiteRule, type SuiteRuleId, suiteRules } from '../rules.js';
import type { Bench, Delivery, ReceiverTrial, Verdict } from '../trial.js';

const ALLOWED_CODES = { accept: ['ok'], reject: ['fatal-error'], either: ['ok', 'fatal-error'] };
const ADDRESSING = ['id', 'event', 'sender', 'source', 'destination'];

/** The message, if all that an Acknowledgement must quote from it is sound. Only then can a whole answer be demanded. */
function answerable(content: string, { release, strict }: Bench): Message | undefined {
  const { resource, findings } = validateContent(content, { release, strict });
  const message = messageOf(resource);
  if (!message?.headerId || !message.standard) return undefined;
  const paths = new Paths(message.bundle);
  const quoted = [message.sender.organization, message.receiver.organization, message.provenance];
  if (quoted.includes(undefined) || paths.of({ node: message.header }) !== 'Bundle.entry[0].resource') return undefined;
  const needed = [
    'Bundle.type',
    ...ADDRESSING.map((child) => paths.of({ node: message.header, child })),
    ...quoted.flatMap((node) => (node ? paths.of({ node }) : [])),
  ];
  return errorsIn(findings).some(({ path }) => needed.some((part) => path.startsWith(part))) ? undefined : message;
}

function requestOf(content: string, { format, envelope }: ReceiverTrial, release: Release): ReceiveRequest {
  if (!envelope) return { op: 'receive', format, content };
  const message = readMessage(content);
  const own = message?.standard === 'acknowledgement' ? acknowledgementRelease() : release;
  const bundle = message?.bundle ?? { resourceType: 'Bundle', id: createHash('sha256').update(content).digest('hex') };
  return { op: 'receive', format: 'xml', content: wrapInEnvelope(bundle, content, format, own) };
}

function acknowledgementRelease(): Release {
  return builtInRelease('acknowledgement') as Release;
}

function failure(rule: SuiteRuleId, message: string): Verdict {
  return { status: 'fail', message, findings: [findingOf(suiteRule(rule), 'Bundle', message)] };
}

function* checkCode(
  answer: Message,
  { expect, what }: Delivery,
  firstCode: string | undefined,
  sound: boolean,
): Faults {
  const { code } = answer.response;
  const place = new Comparer(expect === 'same' ? 'answer/duplicate' : 'answer/code', answer.header, 'response.code');
  if (expect === 'silence') return;
  const allowed = expect === 'same' ? [firstCode] : ALLOWED_CODES[expect];
  // A receiver that cannot make out a message cannot tell whose fault that is.
  if (allowed.includes(code) || (!sound && code === 'transient-error' && expect !== 'accept')) return;
  yield place.fault(`The answer to ${what} is ${quote(code)}, but should be ${allowed.map(quote).join(' or ')}.`);
}

async function judgeDelivery(
  delivery: Delivery,
  trial: ReceiverTrial,
  firstCode: string | undefined,
  bench: Bench,
): Promise<Verdict & { code?: string }> {
  const { content, expect, what } = delivery;
  const sent = expect === 'silence' ? undefined : answerable(content, bench);
  const mayBeSilent = !sent && expect !== 'accept';
  const reply = await bench.ask(requestOf(content, trial, bench.release), { mayBeSilent });
  const answer = isUnsupported(reply) ? null : reply.content;
  if (answer === null || answer === '') {
    const said = isUnsupported(reply) ? 'answered "unsupported" to' : 'gave no Acknowledgement for';
    return mayBeSilent ? { status: 'pass' } : failure('answer/given', `The receiver ${said} ${what}.`);
  }
  if (expect === 'silence') return failure('answer/none', 'The receiver answered an Acknowledgement.');

  // A written rule may be broken by the very reuse of an id, and then the first answer is given again.
  const isRepeat = expect === 'same' || expect === 'either';
  const release = acknowledgementRelease();
  const inspection = inspect(answer, { release, strict: bench.strict }, function* (message) {
    yield* checkCode(message, delivery, firstCode, sent !== undefined);
    if (sent) yield* checkAnswer(message, sent);
    if (sent && !isRepeat) yield* claimMessageIds(bench.usedIds, message);
  });
  const isOwn = ({ rule }: { rule: string }): boolean => suiteRules.some(({ id }) => id === rule);
  const findings = sent || !inspection.message ? inspection.findings : inspection.findings.filter(isOwn);
  const verdict = verdictOf({ ...inspection, findings }, `The Acknowledgement of ${what}`);
  return { ...verdict, code: inspection.message?.response.code };
}

/** Delivers each message in turn, and stops at the first wrong answer. */
export async function judgeReceiver(trial: ReceiverTrial, bench: Bench): Promise<Verdict> {
  let firstCode: string | undefined;
  let verdict: Verdict = { status: 'skip' };
  for (const delivery of trial.deliveries) {
    const { code, ...judged } = await judgeDelivery(delivery, trial, firstCode, bench);
    verdict = judged;
    if (verdict.status !== 'pass') break;
    firstCode ??= code;
  }
  return verdict;
}
