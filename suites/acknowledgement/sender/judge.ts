import { setTimeout } from 'node:timers/promises';
import { type Format, writeResource } from '../../../fhir/document.js';
import { firstString } from '../../../fhir/select.js';
import type { Resource } from '../../../fhir/value.js';
import { acknowledge } from '../../../generators/acknowledgement/build.js';
import { freshStamp } from '../../../generators/building/stamp.js';
import type { ResponseCode } from '../../../generators/messaging/order.js';
import { nth } from '../../../io/lists.js';
import { isAnswer, type Release } from '../../../profiles/catalogue/release.js';
import { factsOf } from '../../../profiles/messaging/across/facts.js';
import type { Message } from '../../../profiles/messaging/reading/message.js';
import type { Settings } from '../../live/settings.js';
import type { Bench, Judgement, ProducerTrial, SenderStep, SenderTrial, UsedIds } from '../../live/trial.js';
import { bareUuid, clockTickMs, Comparer, type Differences } from '../../messaging/compare.js';
import { claimId, failure, inspect, judgementOf, messageFrom } from '../../messaging/inspect.js';
import { isUnsupported } from '../../protocol.js';
import { SystemError } from '../../transports/system.js';
import { answerRules } from '../check.js';
import { resendRules } from './rules.js';

/** MedCom's half hour, and a minute more. */
const patienceSeconds = 31 * 60;
const mostResends = 3;
/** Long enough for a fourth resend, also from a system that doubles its waits. */
const waits = 32;

const noClock = 'Not run to its end: the system does not take "wait", so what it does later was not seen.';

/** One message, through all its sendings. */
interface Outgoing {
  latest: Message;
  resends: number;
  /** The answer that ended its way. */
  outcome?: ResponseCode;
}

const clocks = new WeakMap<Settings, boolean>();

/** An adapter from before "wait" may do anything with it, so it is tried once, before any message is at stake. */
async function hasClock(bench: Bench): Promise<boolean> {
  const probe = (): Promise<boolean> =>
    bench.ask({ op: 'wait', seconds: 0 }).then(
      (reply) => !isUnsupported(reply),
      (error: unknown) => (error instanceof SystemError ? false : Promise.reject(error)),
    );
  const known = clocks.get(bench.settings) ?? (await probe());
  clocks.set(bench.settings, known);
  return known;
}

export function* checkResend(again: Message, latest: Message, release: Release, usedIds: UsedIds): Differences {
  const at = (node: Resource, child?: string): Comparer => new Comparer(resendRules.form, node, child);
  const [now, before] = [factsOf('', again, release), factsOf('', latest, release)];
  yield* at(again.header, 'id').equal("The header's id", latest.headerId, again.headerId);
  if (now.content !== before.content) yield at(again.bundle).fault('The content is not that of the first sending.');
  yield* claimId(usedIds, 'Bundle', firstString(again.bundle.id), at(again.bundle, 'id'));
  if (now.time <= before.time)
    yield at(again.bundle, 'timestamp').fault('The timestamp is no later than that of the sending before.');
  if (again.own && now.sentAt === before.sentAt)
    yield at(again.own.provenance, 'recorded').fault('The Provenance has the times of the sending before.');
}

/** The messages of one trial, and all that the system sends while they are under way. */
class Correspondence {
  readonly messages: Outgoing[] = [];
  /** The first fault, which ends the trial. */
  failure?: Judgement;
  readonly #bench: Bench;
  readonly #format: Format;

  constructor(bench: Bench, format: Format) {
    this.#bench = bench;
    this.#format = format;
  }

  async answer({ latest }: Outgoing, code: ResponseCode): Promise<void> {
    const acknowledgement = acknowledge(latest.bundle, { code }, freshStamp());
    const format = this.#format;
    const reply =
      acknowledgement &&
      (await this.#bench.ask(
        { op: 'receive', format, content: writeResource(acknowledgement, format) },
        { mayBeSilent: true },
      ));
    if (reply && isUnsupported(reply))
      this.failure ??= failure(resendRules.unwanted, 'The system answered "unsupported" to an Acknowledgement.');
    else if (reply?.content) this.#take(reply.content);
  }

  async wait(seconds: number): Promise<void> {
    // A system that never runs out of messages is soon past the limit, or else sends those of other trials.
    for (let taken = 0; taken < 100 && !this.failure; taken++) {
      const reply = await this.#bench.ask({ op: 'wait', seconds: taken === 0 ? seconds : 0 });
      if (isUnsupported(reply) || !reply.content) return;
      this.#take(reply.content);
    }
  }

  #take(content: string): void {
    const { release, settings, usedIds } = this.#bench;
    const sent = messageFrom(content);
    if (sent && isAnswer(sent))
      return void (this.failure ??= failure(answerRules.none, 'The system answered an Acknowledgement.'));
    const known = this.messages.find(({ latest }) => latest.headerId === sent?.headerId);
    // A header from an earlier trial has been judged there.
    if (!known && sent?.headerId && !usedIds.claim(`MessageHeader/${bareUuid(sent.headerId)}`)) return;
    const message = known ?? this.messages.find(({ outcome }) => !outcome) ?? nth(this.messages, 0);
    if (message.outcome)
      return void (this.failure ??= failure(
        resendRules.unwanted,
        `The message was sent again after ${message.outcome}.`,
      ));
    const inspection = inspect(content, { release, strict: settings.strict }, (again) =>
      checkResend(again, message.latest, release, usedIds),
    );
    const verdict = judgementOf(inspection, 'The message that was sent again');
    if (verdict.status !== 'pass') this.failure ??= verdict;
    message.latest = inspection.message ?? message.latest;
    message.resends++;
  }
}

/** Has the system send, answers it as the trial says, and watches what it sends next. */
export async function judgeSender(
  { format, orders, events }: SenderTrial,
  bench: Bench,
  judgeProducer: (trial: ProducerTrial, bench: Bench) => Promise<Judgement>,
): Promise<Judgement> {
  const canWait = await hasClock(bench);
  const exchange = new Correspondence(bench, format);
  for (const order of orders) {
    // The system's clock has been moved.
    const unclocked = { ...bench, settings: { ...bench.settings, clockTolerance: 0 } };
    const verdict = await judgeProducer({ suite: 'producer', format, steps: [{ order }] }, unclocked);
    const latest = verdict.status === 'pass' && messageFrom(verdict.text ?? '');
    if (!latest) return verdict;
    exchange.messages.push({ latest, resends: 0 });
  }
  const verdict = await play(events, exchange, canWait);
  // Or the system would go on resending during later trials.
  for (const message of exchange.messages.filter(({ outcome }) => !outcome)) await exchange.answer(message, 'ok');
  return verdict;
}

async function play(events: SenderStep[], exchange: Correspondence, canWait: boolean): Promise<Judgement> {
  for (const { answer, to = 0, duty } of events) {
    const message = nth(exchange.messages, to);
    // A resend can have new times only if the clock has moved.
    if (duty === 'resend') await (canWait ? exchange.wait(60) : setTimeout(clockTickMs));
    const before = message.resends;
    if (answer && answer !== 'transient-error') message.outcome ??= answer;
    if (answer) await exchange.answer(message, answer);
    const isSettled = (): boolean =>
      !duty || !!exchange.failure || message.resends - before > (duty === 'resend' ? 0 : mostResends);
    for (let turn = 0; canWait && turn < waits && !isSettled(); turn++)
      await exchange.wait(turn === 0 ? 0 : patienceSeconds);

    if (exchange.failure) return exchange.failure;
    if (!canWait && !isSettled()) return { status: 'skip', message: noClock };
    if (duty === 'resend' && !isSettled())
      return failure(resendRules.due, 'The message was not sent again after transient-error.');
    if (duty === 'give-up' && isSettled())
      return failure(resendRules.limit, 'The message was sent again a fourth time.');
  }
  return { status: 'pass' };
}
