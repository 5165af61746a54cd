import { type RuleText, sources, type WrittenRule, writtenRule } from '../../written/rule.js';
import type { Facts } from './facts.js';

export interface Clash {
  path: string;
  message: string;
}

/** A rule on a message and the message that it follows or acknowledges. */
export interface SequelRule extends WrittenRule {
  compare(message: Facts, previous: Facts): Clash | undefined;
  /** Makes `previous` the first message that has the same key. */
  keyOf?(message: Facts): number | undefined;
}

export function isSequelRule(rule: WrittenRule): rule is SequelRule {
  return 'compare' in rule;
}

export function sequelRule({ compare, keyOf, ...text }: RuleText & Pick<SequelRule, 'compare' | 'keyOf'>): SequelRule {
  return { ...writtenRule(text), compare, keyOf };
}

export function inHeader(element: string): string {
  return `Bundle.entry[0].resource.${element}`;
}

export function inFocus({ focusEntry }: Facts, element: string): string {
  return focusEntry < 0 ? inHeader('focus') : `Bundle.entry[${focusEntry}].resource.${element}`;
}

function keepsHeaderId({ release, kind }: Facts): boolean {
  return (
    release.standard?.message?.keepsHeaderId === true && (kind === 'modified-message' || kind === 'retract-message')
  );
}

export const reuseRules: SequelRule[] = [
  sequelRule({
    name: 'bundle-id-reused',
    summary: "A Bundle's id is new at every sending.",
    fix: 'Make a new UUID for the Bundle each time, also when a message is sent again.',
    source: sources.identifiers,
    keyOf: ({ bundleId }) => bundleId,
    compare(message, first) {
      // With the same header and time, the two files are copies of one sending, or VANS has retried it. But an answer
      // that goes out in a second envelope answers a duplicate, and is a sending of its own.
      const isInNewEnvelope = new Set([message.envelopeId, first.envelopeId, undefined]).size === 3;
      const isCopy = message.headerId === first.headerId && message.time === first.time;
      if (isCopy && !(message.response && isInNewEnvelope)) return undefined;
      const what = message.headerId === first.headerId ? 'an earlier sending of this message' : 'another message';
      return { path: 'Bundle.id', message: `The Bundle has the same id as ${what}, in ${first.file}.` };
    },
  }),
  sequelRule({
    name: 'header-id-reused',
    summary: "A header's id is new for every message. Only an unchanged message that is sent again keeps it.",
    fix: 'Make a new UUID for the header whenever the content is new or changed.',
    source: sources.identifiers,
    keyOf: (message) => (keepsHeaderId(message) ? undefined : message.headerId),
    compare(message, first) {
      if (message.content === first.content) return undefined;
      return {
        path: inHeader('id'),
        message: `The header has the same id as a message with other content, in ${first.file}.`,
      };
    },
  }),
  sequelRule({
    name: 'envelope-id-reused',
    summary: 'An EnvelopeIdentifier is never used for another message.',
    fix: 'Make a new UUID for every envelope.',
    source: sources.reliableEnvelopes,
    keyOf: ({ envelopeId }) => envelopeId,
    compare(message, first) {
      if (message.envelopedId === first.envelopedId && message.headerId === first.headerId) return undefined;
      return {
        path: 'VANSEnvelope.EnvelopeIdentifier',
        message: `The envelope has the same identifier as that of another message, in ${first.file}.`,
      };
    },
  }),
];

/** `element` leads from the focus to the episodes. With `kind`, only such a message owes them. */
export function episodeKept(element: string, kind?: Facts['kind']): SequelRule {
  return sequelRule({
    name: 'episode-of-care-kept',
    summary: 'A reply or a later notification returns the episode-of-care identifier, and of several the local one.',
    fix: 'Copy Encounter.episodeOfCare from the previous message.',
    source: sources.episodeOfCare,
    compare(message, { episodesToReturn, file }) {
      if ((kind && message.kind !== kind) || episodesToReturn.length === 0) return undefined;
      const returned = new Set(message.episodes);
      if (episodesToReturn.some((id) => returned.has(id))) return undefined;
      return {
        path: inFocus(message, element),
        message: `The episode-of-care identifier of the previous message, in ${file}, is not returned.`,
      };
    },
  });
}
