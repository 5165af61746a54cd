import { readDocument, writeResource } from '../fhir/document.js';
import { firstString } from '../fhir/select.js';
import type { Resource } from '../fhir/value.js';
import { acknowledge, type Answer } from '../generators/acknowledgement/build.js';
import { freshStamp, type Stamp } from '../generators/building/stamp.js';
import { buildMessage } from '../generators/messaging/build.js';
import { wrapInEnvelope } from '../generators/messaging/envelope.js';
import { resend } from '../generators/messaging/frame.js';
import { isDocumentOrder } from '../generators/standards.js';
import { answerEvent } from '../profiles/acknowledgement/codes.js';
import { builtInRelease, newestRelease } from '../profiles/catalogue/releases.js';
import { readMessage } from '../profiles/messaging/reading/message.js';
import { type ContentValidation, validateContent } from '../profiles/validate.js';
import { understandingOf } from '../suites/messaging/understanding.js';
import type {
  Adapter,
  AdapterReply,
  ProduceRequest,
  ReceiveRequest,
  Understood,
  ValidateRequest,
} from '../suites/protocol.js';
import { consume, provide } from './reference-documents.js';
import { Sender } from './reference-sender.js';

export function produce(
  { ig, format, order }: ProduceRequest,
  // MedCom's TestScripts compare references with fullUrls, letter for letter.
  stamp: Stamp = { ...freshStamp(), references: 'absolute' },
): AdapterReply<ProduceRequest> {
  const release = builtInRelease(ig);
  return release ? { content: writeResource(buildMessage(release, order, stamp), format) } : { unsupported: true };
}

const mostIssues = 5;

/** What the receiver remembers between messages. A `Map` will do. */
export interface Memory {
  get(key: string): string | undefined;
  set(key: string, value: string): unknown;
}

type Receiver = (request: ReceiveRequest) => { content: string | null; understood?: Understood };

export function refusal(...texts: string[]): Answer {
  return { code: 'fatal-error', issues: texts.slice(0, mostIssues).map((text) => ({ text })) };
}

export function answerTo({ valid, findings, release }: ContentValidation): Answer {
  if (valid) return release?.message ? { code: 'ok' } : refusal('This is not a MedCom message.');
  return refusal(...findings.filter(({ severity }) => severity === 'error').map(({ message }) => message));
}

export function newReceiver(memory: Memory = new Map(), decide: typeof answerTo = answerTo): Receiver {
  function acknowledgementOf(validation: ContentValidation, message: Resource): Resource | undefined {
    const headerKey = `MessageHeader/${readMessage(message)?.headerId}`;
    const earlier = memory.get(headerKey);
    if (earlier) return resend(readDocument(earlier).resource as Resource, freshStamp());

    const bundleKey = `Bundle/${firstString(message, 'id') ?? headerKey}`;
    const answer = memory.get(bundleKey) ? refusal('The Bundle id has been used before.') : decide(validation);
    const acknowledgement = acknowledge(message, answer, { ...freshStamp(), references: 'absolute' });
    memory.set(bundleKey, headerKey);
    if (acknowledgement) memory.set(headerKey, writeResource(acknowledgement, 'json'));
    return acknowledgement;
  }

  return ({ content }) => {
    const validation = validateContent(content);
    const { resource, format, envelope } = validation;
    const answer = resource && readMessage(resource)?.event !== answerEvent && acknowledgementOf(validation, resource);
    if (!answer) return { content: null };
    const text = writeResource(answer, format);
    const message = validation.valid ? readMessage(resource) : undefined;
    return {
      understood: message && JSON.parse(JSON.stringify(understandingOf(message))),
      content: envelope ? wrapInEnvelope(answer, text, format, newestRelease('acknowledgement')) : text,
    };
  };
}

export function validate({ ig, profile, content }: ValidateRequest): AdapterReply<ValidateRequest> {
  const release = builtInRelease(ig);
  if (ig && !release) return { unsupported: true };
  const { valid, findings } = validateContent(content, { release, profile });
  return { valid, issues: findings.map(({ severity, path, message }) => ({ severity, location: path, message })) };
}

/** A system that plays every role correctly. */
export function newReferenceSystem(memory?: Memory, sender: Sender = new Sender()): Adapter {
  const receive = newReceiver(memory);
  return (request) => {
    if (request.op === 'validate') return validate(request);
    if (request.op === 'wait') return sender.wait(request.seconds);
    if (request.op === 'receive' && request.document) return consume(request);
    if (request.op === 'produce' && isDocumentOrder(request.order)) return provide(request, request.order);
    if (request.op === 'receive') {
      sender.answered(request.content);
      return receive(request);
    }
    const reply = produce(request, sender.stamp());
    if ('content' in reply) sender.sent(reply.content, request.format);
    return reply;
  };
}
