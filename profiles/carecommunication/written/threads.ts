import { nth } from '../../../io/lists.js';
import { inRange, since, type Versioned } from '../../catalogue/versions.js';
import type { Facts } from '../../messaging/across/facts.js';
import { episodeKept, inFocus, type SequelRule, sequelRule } from '../../messaging/across/rules.js';
import { letterPages } from '../codes.js';

/** Each segment's position and content, by its identifier. */
function segmentsOf({ segments }: Facts): Map<number, { index: number; content: number }> {
  const byId = new Map<number, { index: number; content: number }>();
  for (let at = 0; at < segments.length; at += 2)
    byId.set(nth(segments, at), { index: at / 2, content: nth(segments, at + 1) });
  return byId;
}

export const threadIdKept: SequelRule = sequelRule({
  name: 'thread-id',
  summary: "A reply keeps the thread's identifier, and a forward starts a new thread.",
  fix: 'Copy Communication.identifier into a reply. Give a forward a new UUID.',
  source: letterPages.threads,
  compare(message, previous) {
    if (message.thread === undefined || previous.thread === undefined) return undefined;
    const path = inFocus(message, 'identifier[0].value');
    if (message.kind === 'reply-message' && message.thread !== previous.thread) {
      return {
        path,
        message: `The reply has another thread identifier than the message that it answers, in ${previous.file}.`,
      };
    }
    if (message.kind !== 'forward-message' || message.thread !== previous.thread) return undefined;
    return {
      path,
      message: `The forward keeps the thread identifier of the message that it forwards, in ${previous.file}.`,
    };
  },
});

const segmentsRepeated: SequelRule = sequelRule({
  name: 'reply-segments',
  summary:
    'A reply repeats every segment of the message that it answers, with its identifier, time, author, and text or title.',
  fix: "Copy the earlier segments as they came, and take only an attachment's data and link out.",
  source: letterPages.threads,
  compare(message, previous) {
    if (
      message.kind !== 'reply-message' ||
      previous.release.standard !== message.release.standard ||
      inRange(previous.release.version, '..3.99.99')
    )
      return undefined;
    const repeated = segmentsOf(message);
    for (const [id, { index, content }] of segmentsOf(previous)) {
      const segment = repeated.get(id);
      const original = `segment ${index + 1} of the message that it answers, in ${previous.file}`;
      if (!segment) return { path: inFocus(message, 'payload'), message: `The reply lacks ${original}.` };
      if (segment.content === content) continue;
      return {
        path: inFocus(message, `payload[${segment.index}]`),
        message: `The reply changes the text, title, time or author of ${original}.`,
      };
    }
    return undefined;
  },
});

export const recipientKept: SequelRule = sequelRule({
  name: 'reply-recipient',
  summary: 'A reply has the specific sender of the message that it answers as its specific recipient.',
  fix: 'Copy the CareTeam or PractitionerRole in the sender extension, and refer to it in Communication.recipient.',
  source: letterPages.communication,
  compare(message, previous) {
    // A sender may also reply to its own message.
    const answersOther = message.kind === 'reply-message' && message.sender !== previous.sender;
    if (!answersOther || previous.specificSender === undefined || message.recipient === previous.specificSender)
      return undefined;
    const fault = message.recipient === undefined ? 'no specific recipient' : 'a specific recipient of another name';
    return {
      path: inFocus(message, 'recipient'),
      message: `The message in ${previous.file} has a specific sender, but this reply has ${fault}.`,
    };
  },
});

export const episodeReturned: SequelRule = episodeKept('encounter', 'reply-message');

const threadIdReused = sequelRule({
  name: 'thread-id-reused',
  summary: 'A new message or a forward starts a thread with an identifier of its own.',
  fix: 'Make a new UUID for Communication.identifier, unless the message is a reply.',
  source: letterPages.threads,
  keyOf: ({ kind, thread }) => (kind === 'new-message' || kind === 'forward-message' ? thread : undefined),
  compare(message, first) {
    // A forward that keeps the identifier of what it forwards breaks written/thread-id.
    if (message.headerId === first.headerId || message.previousId === first.headerId) return undefined;
    return {
      path: inFocus(message, 'identifier[0].value'),
      message: `The message in ${first.file} already started a thread with this identifier.`,
    };
  },
});

export const threadRules: Versioned<SequelRule>[] = [
  since('4.0.0', threadIdReused, threadIdKept, segmentsRepeated),
  since('5.0.0', recipientKept),
  episodeReturned,
];
