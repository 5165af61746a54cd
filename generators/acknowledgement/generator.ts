import fc, { type Arbitrary } from 'fast-check';
import { nth } from '../../io/lists.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { givenOr, oneOf, optional, record, withoutUnset } from '../arbitraries/basics.js';
import { releaseFacts } from '../building/release-facts.js';
import { type Field, sendingEdges, textEdges } from '../messaging/edges.js';
import { type BareOrder, type PlannedMessage, stampAfter } from '../messaging/plan.js';
import { among } from '../option-checks.js';
import type { ThreadOptions } from '../options.js';
import type { Answerable, StandardGenerator } from '../standard.js';
import { acknowledgementBreakers } from './breakers.js';
import { composeAcknowledgement, issueCodes } from './build.js';
import type { AcknowledgementCode, AcknowledgementIssue, AcknowledgementOrder } from './order.js';

const reason: Field = {
  name: 'reason',
  label: 'reason for a refusal',
  isProse: true,
  // A reason is the system's own text, which it may shorten.
  most: 1000,
  write: (order, text) => void Object.assign(order, { code: 'fatal-error', issues: [{ text }] }),
};

export interface AnswerOptions extends ThreadOptions {
  /** Acknowledgement. */
  code?: AcknowledgementCode;
}

function issues(release: Release, options: AnswerOptions): Arbitrary<AcknowledgementIssue[]> {
  const codes = issueCodes(releaseFacts(release));
  const text = oneOf([
    'Meddelelsen kan ikke læses.',
    'Ukendt kode i <category>.',
    'Prøv igen senere.\nSystemet opdateres.',
  ]);
  const issue = record<AcknowledgementIssue>({
    code: codes.length > 0 ? optional(oneOf(codes), options) : fc.constant(undefined),
    text,
  });
  return fc.array(issue, { minLength: 1, maxLength: options.detail ? 1 : 3 });
}

type Refusal = Exclude<AcknowledgementCode, 'ok'>;

const believableIssues: Record<Refusal, AcknowledgementIssue[]> = {
  'transient-error': [
    {
      code: 'MSG_Mailbox_Out_Of_Operation',
      text: 'Postkassen er lukket på grund af opdatering. Send meddelelsen igen senere.',
    },
  ],
  'fatal-error': [
    {
      code: 'MSG_RECEIVER_UNABLE_TO_RECEIVE_MSG_TYPE',
      text: 'Modtageren kan ikke modtage denne type meddelelse. Kontakt modtageren pr. telefon.',
    },
    { code: 'MSG_Receiver_Identifier_UNKNOWN', text: 'Modtagerens lokationsnummer er ikke kendt i systemet.' },
  ],
};

/** One reason that fits the answer, with a code if the drawn one had one. */
function believable(response: Refusal, drawn: AcknowledgementIssue[]): AcknowledgementIssue[] {
  const { code, text } = nth(believableIssues[response], drawn.length);
  return [drawn[0]?.code ? { code, text } : { text }];
}

/** A thread of any standard, and then the answer to its last message. */
function plan(release: Release, options: AnswerOptions, answerable: Answerable): Arbitrary<PlannedMessage[]> {
  const usual = options.detail && (options.detail === 'full' ? 'fatal-error' : 'ok');
  const code = givenOr<AcknowledgementCode>(options.code ?? usual, oneOf(['ok', 'fatal-error', 'transient-error']));
  return fc.tuple(answerable(options), code, issues(release, options)).map(([steps, response, faults]) => {
    const answered = nth(steps, -1);
    const { sender, receiver } = answered.order;
    const order: BareOrder = withoutUnset({
      standard: 'acknowledgement',
      action: 'acknowledge',
      code: response,
      sender: receiver,
      receiver: sender,
      issues: response === 'ok' ? undefined : options.style === 'realistic' ? believable(response, faults) : faults,
    });
    const { time, references = 'relative', seed } = answered.stamp;
    const seconds = Math.floor(Date.parse(time) / 1000) + 5;
    const stamp = stampAfter(answered.stamp, order, seconds, { timeStyle: 'danish', references, nonce: seed });
    return [...steps, { release, order, stamp }];
  });
}

export const acknowledgementGenerator: StandardGenerator<AcknowledgementOrder, AnswerOptions> = {
  standard: 'acknowledgement',
  compose: composeAcknowledgement,
  plan,
  fullVariants: () => [{ code: 'fatal-error' }, { code: 'transient-error' }],
  options: () => ({ action: among(['acknowledge']), code: among(['ok', 'transient-error', 'fatal-error']) }),
  breakers: acknowledgementBreakers,
  variations: () => [...textEdges([reason]), ...sendingEdges],
};
