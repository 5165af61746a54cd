import { acknowledgement, anyMessage, homeCare, threads } from '../scopes.js';
import { sources } from '../sources.js';
import type { Facts } from './facts.js';
import { fingerprint } from './fingerprint.js';
import { inFocus, inHeader, type ReuseRule, reuseRule } from './rule.js';

/** MedCom asks a corrected or cancelled HomeCareObservation to keep its header's id. */
function keepsHeaderId({ release, kind }: Facts): boolean {
  return homeCare(release) && (kind === 'modified-message' || kind === 'retract-message');
}

export const reuseRules: ReuseRule[] = [
  reuseRule({
    name: 'bundle-id-reused',
    summary: "A Bundle's id is new at every sending.",
    fix: 'Make a new UUID for the Bundle each time, also when a message is sent again.',
    source: sources.identifiers,
    appliesTo: anyMessage,
    keyOf: ({ bundleId }) => bundleId,
    check(message, first) {
      // With the same header and time, the two files are copies of one sending.
      if (message.headerId === first.headerId && message.time === first.time) return undefined;
      const what = message.headerId === first.headerId ? 'an earlier sending of this message' : 'another message';
      return { path: 'Bundle.id', message: `The Bundle has the same id as ${what}, in ${first.file}.` };
    },
  }),
  reuseRule({
    name: 'header-id-reused',
    summary: "A header's id is new for every message. Only an unchanged message that is sent again keeps it.",
    fix: 'Make a new UUID for the header whenever the content is new or changed.',
    source: sources.identifiers,
    appliesTo: anyMessage,
    keyOf: (message) => (keepsHeaderId(message) ? undefined : message.headerId),
    check(message, first) {
      if (message.content === first.content) return undefined;
      return {
        path: inHeader('id'),
        message: `The header has the same id as a message with other content, in ${first.file}.`,
      };
    },
  }),
  reuseRule({
    name: 'envelope-id-reused',
    summary: 'An EnvelopeIdentifier is never used for another message.',
    fix: 'Make a new UUID for every envelope.',
    source: sources.reliableEnvelopes,
    appliesTo: anyMessage,
    keyOf: ({ envelopeId }) => envelopeId,
    check(message, first) {
      if (message.envelopedId === first.envelopedId && message.headerId === first.headerId) return undefined;
      return {
        path: 'VANSEnvelope.EnvelopeIdentifier',
        message: `The envelope has the same identifier as that of another message, in ${first.file}.`,
      };
    },
  }),
  reuseRule({
    name: 'thread-id-reused',
    summary: 'A new message or a forward starts a thread with an identifier of its own.',
    fix: 'Make a new UUID for Communication.identifier, unless the message is a reply.',
    source: sources.threads,
    appliesTo: threads,
    keyOf: ({ kind, thread }) => (kind === 'new-message' || kind === 'forward-message' ? thread : undefined),
    check(message, first) {
      // A forward that keeps the identifier of what it forwards breaks written/thread-id.
      if (message.headerId === first.headerId || message.previousId === first.headerId) return undefined;
      return {
        path: inFocus(message, 'identifier[0].value'),
        message: `The message in ${first.file} already started a thread with this identifier.`,
      };
    },
  }),
  reuseRule({
    name: 'acknowledgement-changed',
    summary:
      'The answer to a message does not change when it is sent again. Only "transient-error" may be followed by another code.',
    fix: 'Remember the answer to each header id, and give it again.',
    source: sources.reliableMessaging,
    appliesTo: acknowledgement,
    keyOf: ({ response, previousId, sender }) =>
      previousId !== undefined && (response === 'ok' || response === 'fatal-error')
        ? fingerprint(previousId, sender)
        : undefined,
    check({ response }, first) {
      if (response === first.response) return undefined;
      return {
        path: inHeader('response.code'),
        message: `The answer is "${response}", but the same message got "${first.response}" in ${first.file}.`,
      };
    },
  }),
];
