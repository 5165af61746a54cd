import { writeResource } from '../../fhir/document.js';
import { entryResources } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { acknowledge } from '../../generators/messages/acknowledgement.js';
import { buildMessage, resend } from '../../generators/messages/build.js';
import type { AcknowledgementCode, CareCommunicationOrder, Order } from '../../generators/order.js';
import type { Standard } from '../../profiles/release.js';
import { scenariosOf } from '../scenarios/index.js';
import { inTurn, type Stage, turnedRound } from '../scenarios/scenario.js';
import type { Delivery, Expectation } from '../trial.js';

/** Messages that test reliable messaging by the order in which they come. */
export interface Flow {
  id: string;
  title: string;
  standard?: Standard;
  deliveries(stage: Stage): Delivery[];
}

function delivery(stage: Stage, message: Resource, expect: Expectation, what: string): Delivery {
  return { content: writeResource(message, stage.format), expect, what };
}

function valid(stage: Stage, order: Order = stage.plain()): Resource {
  return buildMessage(stage.release, order, stage.stamp());
}

function invalid(stage: Stage): Resource {
  const message = valid(stage);
  for (const patient of entryResources(message, 'Patient')) delete patient.name;
  return message;
}

function twice(id: string, what: string, expect: 'accept' | 'reject', isResend: boolean): Flow {
  return {
    id,
    title: `Answers ${what} as it did the first time`,
    deliveries(stage) {
      const message = expect === 'accept' ? valid(stage) : invalid(stage);
      const first = expect === 'accept' ? 'a valid message' : 'a message whose patient has no name';
      const again = isResend ? resend(message, stage.stamp()) : message;
      return [delivery(stage, message, expect, first), delivery(stage, again, 'same', what)];
    },
  };
}

function acknowledgementFlow(code: AcknowledgementCode): Flow {
  return {
    id: `acknowledgement-${code}`,
    title: `Does not acknowledge an Acknowledgement with ${code}`,
    deliveries(stage) {
      const issues = code === 'ok' ? undefined : [{ text: 'Meddelelsen blev ikke behandlet.' }];
      const { sender, receiver } = stage.plain();
      const answer = acknowledge(valid(stage), { code, issues, sender, receiver }, stage.stamp()) as Resource;
      // The valid message after it shows that silence is a choice, and flushes out an answer that was slow.
      const after = delivery(stage, valid(stage), 'accept', 'a valid message after an Acknowledgement');
      return [delivery(stage, answer, 'silence', 'an Acknowledgement'), after];
    },
  };
}

function replyOf(stage: Stage, text: string): CareCommunicationOrder {
  return { ...stage.plain<CareCommunicationOrder>(), action: 'reply', text };
}

/** The first message, and then the others from the newest back. */
function outOfOrder<File>(files: File[]): File[] {
  return [...files.slice(0, 1), ...files.slice(1).reverse()];
}

export function accepted(files: { content: string }[], what: string): Delivery[] {
  return files.map(({ content }) => ({ content, expect: 'accept', what }));
}

export const flows: Flow[] = [
  twice('duplicate', 'a duplicate', 'accept', false),
  twice('duplicate-invalid', 'a duplicate of an invalid message', 'reject', false),
  twice('resend', 'a message that is resent in a new Bundle', 'accept', true),
  twice('resend-invalid', 'an invalid message that is resent in a new Bundle', 'reject', true),
  {
    id: 'reused-bundle-id',
    title: 'Refuses a new message in a Bundle whose id has been used',
    deliveries(stage) {
      const first = valid(stage);
      return [
        delivery(stage, first, 'accept', 'a valid message'),
        delivery(stage, { ...valid(stage), id: first.id }, 'reject', 'a new message with an earlier Bundle id'),
      ];
    },
  },
  {
    id: 'valid-after-invalid',
    title: 'Accepts a valid message after it has refused another',
    deliveries: (stage) => [
      delivery(stage, invalid(stage), 'reject', 'a message whose patient has no name'),
      delivery(stage, valid(stage), 'accept', 'a valid message'),
    ],
  },
  {
    id: 'late-reply',
    title: 'Accepts a reply that comes after a later one',
    standard: 'carecommunication',
    deliveries(stage) {
      const thread = stage.sendAll(inTurn(stage.plain(), replyOf(stage, 'Et.'), replyOf(stage, 'To.')));
      return accepted(outOfOrder(thread), 'a message of a thread that comes out of order');
    },
  },
  {
    id: 'parallel-replies',
    title: 'Accepts two replies to the same message',
    standard: 'carecommunication',
    deliveries(stage) {
      const previous = stage.send(turnedRound(stage.plain()));
      const replies = ['Et.', 'To.'].map((text) => stage.send({ ...replyOf(stage, text), previous }));
      return accepted(replies, 'one of two replies to the same message');
    },
  },
  {
    id: 'late-admission',
    title: 'Accepts the notifications of a stay in the wrong order',
    standard: 'hospitalnotification',
    deliveries(stage) {
      const stay = scenariosOf(stage.release).find(({ id }) => id === 'emergency-to-stay');
      const notices = stage.sendAll(stay?.steps(stage) ?? []);
      return accepted(outOfOrder(notices), 'a notification that comes out of order');
    },
  },
  ...(['ok', 'transient-error', 'fatal-error'] as const).map(acknowledgementFlow),
];
