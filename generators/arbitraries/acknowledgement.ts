import fc, { type Arbitrary } from 'fast-check';
import type { Release } from '../../profiles/release.js';
import { issueCodes } from '../messages/acknowledgement.js';
import type { BareOrder } from '../messages/build.js';
import { guideOf } from '../messages/guide.js';
import type { MessageOptions } from '../options.js';
import type { AcknowledgementCode, AcknowledgementIssue } from '../order.js';
import { givenOr, oneOf, optional, record, withoutUnset } from './basics.js';
import { stampAfter, type Step } from './plan.js';

function issues(release: Release, options: MessageOptions): Arbitrary<AcknowledgementIssue[]> {
  const codes = issueCodes(guideOf(release));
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

/** A thread of any standard, and then the answer to its last message. */
export function acknowledgementSteps(
  release: Release,
  options: MessageOptions,
  threads: Arbitrary<Step[]>,
): Arbitrary<Step[]> {
  const usual = options.detail && (options.detail === 'full' ? 'fatal-error' : 'ok');
  const code = givenOr<AcknowledgementCode>(options.code ?? usual, oneOf(['ok', 'fatal-error', 'transient-error']));
  return fc.tuple(threads, code, issues(release, options)).map(([steps, response, faults]) => {
    const answered = steps.at(-1) as Step;
    const { sender, receiver } = answered.order;
    const order: BareOrder = withoutUnset({
      standard: 'acknowledgement',
      action: 'acknowledge',
      code: response,
      sender: receiver,
      receiver: sender,
      issues: response === 'ok' ? undefined : faults,
    });
    const { time, references = 'relative', seed } = answered.stamp;
    const seconds = Math.floor(Date.parse(time) / 1000) + 5;
    const stamp = stampAfter(answered.stamp, order, seconds, { timeStyle: 'danish', references, nonce: seed });
    return [...steps, { release, order, stamp }];
  });
}
