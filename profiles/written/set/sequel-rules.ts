import {
  acknowledgement,
  careCommunication,
  careCommunication5,
  either,
  hospitalNotification,
  threads,
} from '../scopes.js';
import { sources } from '../sources.js';
import type { Facts } from './facts.js';
import { inFocus, inHeader, type SequelRule, sequelRule } from './rule.js';

/** Each segment's position and content, by its identifier. */
function segmentsOf({ segments }: Facts): Map<number, { index: number; content: number }> {
  const byId = new Map<number, { index: number; content: number }>();
  for (let at = 0; at < segments.length; at += 2)
    byId.set(segments[at] as number, { index: at / 2, content: segments[at + 1] as number });
  return byId;
}

function goesTo({ receivers }: Facts, gln: number | undefined): boolean {
  return gln === undefined || receivers.length === 0 || receivers.includes(gln);
}

export const sequelRules: SequelRule[] = [
  sequelRule({
    name: 'thread-id',
    summary: "A reply keeps the thread's identifier, and a forward starts a new thread.",
    fix: 'Copy Communication.identifier into a reply. Give a forward a new UUID.',
    source: sources.threads,
    appliesTo: threads,
    check(message, previous) {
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
  }),
  sequelRule({
    name: 'reply-segments',
    summary:
      'A reply repeats every segment of the message that it answers, with its identifier, time, author, and text or title.',
    fix: "Copy the earlier segments as they came, and take only an attachment's data and link out.",
    source: sources.threads,
    appliesTo: threads,
    check(message, previous) {
      if (message.kind !== 'reply-message' || !threads(previous.release)) return undefined;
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
  }),
  sequelRule({
    name: 'reply-recipient',
    summary: 'A reply has the specific sender of the message that it answers as its specific recipient.',
    fix: 'Copy the CareTeam or PractitionerRole in the sender extension, and refer to it in Communication.recipient.',
    source: sources.communication,
    appliesTo: careCommunication5,
    check(message, previous) {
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
  }),
  sequelRule({
    name: 'episode-of-care-kept',
    summary: 'A reply or a later notification returns the episode-of-care identifier, and of several the local one.',
    fix: 'Copy Encounter.episodeOfCare from the previous message.',
    source: sources.episodeOfCare,
    appliesTo: either(careCommunication, hospitalNotification),
    check(message, { episodesToReturn, file }) {
      const isLetter = careCommunication(message.release);
      if ((isLetter && message.kind !== 'reply-message') || episodesToReturn.length === 0) return undefined;
      const returned = new Set(message.episodes);
      if (episodesToReturn.some((id) => returned.has(id))) return undefined;
      const path = inFocus(message, isLetter ? 'encounter' : 'episodeOfCare');
      return { path, message: `The episode-of-care identifier of the previous message, in ${file}, is not returned.` };
    },
  }),
  sequelRule({
    name: 'acknowledgement-parties',
    summary: "An Acknowledgement goes from the message's receiver to its sender.",
    fix: 'Swap the sender and the receiver of the message.',
    source: sources.header,
    appliesTo: acknowledgement,
    check(answer, message) {
      if (!goesTo(answer, message.sender)) {
        return {
          path: inHeader('destination[0].receiver'),
          message: `The Acknowledgement does not go to the sender of the message in ${message.file}.`,
        };
      }
      if (goesTo(message, answer.sender)) return undefined;
      return {
        path: inHeader('sender'),
        message: `The Acknowledgement is not from a receiver of the message in ${message.file}.`,
      };
    },
  }),
];
