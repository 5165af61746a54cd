import { firstString } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { acknowledge } from '../../generators/acknowledgement/build.js';
import type { AcknowledgementOrder } from '../../generators/acknowledgement/order.js';
import { freshStamp } from '../../generators/building/stamp.js';
import type { ResponseCode } from '../../generators/messaging/order.js';
import { partiesOf } from '../../generators/messaging/previous.js';
import type { Order } from '../../generators/order.js';
import { isAnswer, type Release } from '../../profiles/catalogue/release.js';
import { newestRelease } from '../../profiles/catalogue/releases.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { validateContent } from '../../profiles/validate.js';
import { type Words, words } from '../../reports/words.js';
import type { Rehearsal } from '../certification/rehearsal.js';
import type { PastMessage } from '../dry-run/case.js';
import type { UsedIds } from '../live/trial.js';
import { Comparer } from '../messaging/compare.js';
import { claimId, claimMessageIds, errorsIn, inspect, type Inspection } from '../messaging/inspect.js';
import { answerRules, checkAnswer, checkQuote } from './check.js';
import { checkResend } from './sender/judge.js';

// What the dry-run needs of Acknowledgements, whichever standard it is about.

const mostReasons = 5;

export const wrongAnswerRule: string = answerRules.code.id;

export function answerRelease(tested?: Release): Release {
  return tested && isAnswer(tested) ? tested : newestRelease('acknowledgement');
}

export function answerHeading(code: ResponseCode): Words {
  return words(`Kvittér med ${code}`, `Acknowledge it with ${code}`);
}

export function answerOrder({ file: previous, message }: PastMessage, code: ResponseCode): AcknowledgementOrder {
  const { sender, receiver } = partiesOf(message);
  const unknown = { sor: '00000000001', gln: '0000000000000' };
  return {
    standard: 'acknowledgement',
    action: 'acknowledge',
    code,
    previous,
    sender: receiver ?? unknown,
    receiver: sender ?? unknown,
  };
}

/** The order for a message that is only there to be answered. Pins are those of the answer, which goes the other way. */
export function carriedOrder(rehearsal: Rehearsal): Order {
  const { sender: receiver, receiver: sender, ...pins } = rehearsal.pins;
  return rehearsal.plain(rehearsal.carrier, { ...pins, sender, receiver });
}

/** What a correct receiver would answer. An Acknowledgement gets none, nor does what cannot be named. */
export function answerFor(content: Uint8Array): Resource | undefined {
  const { resource, findings } = validateContent(content);
  const message = readMessage(resource);
  if (!message || isAnswer(message)) return undefined;
  const issues = errorsIn(findings)
    .slice(0, mostReasons)
    .map(({ message: text }) => ({ text }));
  return acknowledge(
    message.bundle,
    issues.length > 0 ? { code: 'fatal-error', issues } : { code: 'ok' },
    freshStamp(),
  );
}

interface AnswerOptions {
  release?: Release;
  strict?: boolean;
  usedIds?: UsedIds;
  /** The system may have answered the message before. */
  isRepeat?: boolean;
  /** It may have answered another message with the same header id, and repeat that answer. */
  mayBeOfTwin?: boolean;
}

/** Whether an Acknowledgement is valid, belongs to the message, and has the code. */
export function inspectAnswer(
  content: string | Uint8Array,
  sent: Message,
  code: ResponseCode,
  options: AnswerOptions = {},
): Inspection {
  const { release = answerRelease(), strict, usedIds, isRepeat, mayBeOfTwin } = options;
  return inspect(content, { release, strict }, function* (answer) {
    yield* new Comparer(answerRules.code, answer.header, 'response.code').equal('The code', code, answer.response.code);
    yield* [...checkAnswer(answer, sent)].filter(({ rule }) => !mayBeOfTwin || rule !== answerRules.parties);
    if (!usedIds) return;
    if (isRepeat)
      yield* claimId(
        usedIds,
        'Bundle',
        firstString(answer.bundle.id),
        new Comparer(answerRules.resent, answer.bundle, 'id'),
      );
    else yield* [...checkQuote(answer, sent), ...claimMessageIds(usedIds, answer)];
  });
}

/** A message of the system's own choice or, with `first`, that one sent again. */
export function inspectUnordered(
  content: Uint8Array,
  first: Message | undefined,
  { strict, usedIds }: { strict?: boolean; usedIds: UsedIds },
): Inspection {
  const found = validateContent(content).release;
  const release = found?.standard && found.message && !isAnswer(found) ? found : newestRelease();
  return inspect(content, { release, strict }, (message) =>
    first ? checkResend(message, first, release, usedIds) : claimMessageIds(usedIds, message),
  );
}
