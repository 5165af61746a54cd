import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import type { Message, Sending } from '../../messaging/reading/message.js';
import { isSameOrganization } from '../../messaging/reading/values.js';
import { type FileRule, messageRule } from '../../written/rule.js';
import { letterPages } from '../codes.js';

/** The listed identifiers that no segment has. A segment without one is an error already, and may be the one meant. */
function withoutSegment(sendings: readonly Sending[], { segments }: Message): FhirObject[] {
  const ids = new Set<unknown>(segments.map(({ id }) => id));
  if (ids.size === 0 || ids.has(undefined)) return [];
  return sendings.flatMap((sending) => sending.segments).filter(({ value }) => !ids.has(value));
}

export const segmentRules: FileRule[] = [
  messageRule({
    name: 'segment-provenance',
    summary: 'The new texts and attachments of a message are named, by identifier, in its Provenance.',
    fix: 'Give the Provenance one entity with the role "source" for each new text and attachment, with the same identifier.',
    source: letterPages.provenance,
    restsOn: ['Provenance.entity', 'Communication.payload'],
    completes: ['medcom-uuidv4'],
    check(message, report) {
      const { own, segments } = message;
      if (!own || own.segments.length === 0) return;
      const strays = withoutSegment([own], message);
      for (const identifier of strays) {
        report(
          { node: identifier, child: 'value' },
          `The Provenance lists ${quote(identifier.value)}, but no segment has that identifier.`,
        );
      }
      for (const { identifier, id, origin } of strays.length > 0 ? [] : segments) {
        if (identifier && id !== undefined && !origin)
          report({ node: identifier, child: 'value' }, `No Provenance lists the segment ${quote(id)}.`);
      }
    },
  }),
  messageRule({
    name: 'earlier-segments',
    summary: 'A reply or forward holds every segment that its earlier Provenances list.',
    fix: 'Repeat the earlier segments with their identifiers. A forward of a part leaves out whole messages, with their Provenances.',
    source: letterPages.threads,
    restsOn: ['Provenance.entity', 'Communication.payload'],
    completes: ['medcom-uuidv4'],
    check(message, report) {
      const { own, sendings } = message;
      const earlier = own ? sendings.filter((sending) => sending !== own) : [];
      for (const identifier of earlier.length > 0 ? withoutSegment(earlier, message) : []) {
        report(
          { node: identifier, child: 'value' },
          `An earlier message added the segment ${quote(identifier.value)}, which is not here.`,
        );
      }
    },
  }),
  messageRule({
    name: 'segment-identifier',
    summary: 'No two segments have the same identifier.',
    fix: 'Give each new text and attachment a UUID of its own.',
    source: letterPages.communication,
    check({ segments }, report) {
      const seen = new Set<string>();
      for (const { identifier, id } of segments) {
        if (!identifier || id === undefined) continue;
        if (seen.has(id))
          report({ node: identifier, child: 'value' }, `Another segment also has the identifier ${quote(id)}.`);
        seen.add(id);
      }
    },
  }),
  messageRule({
    name: 'segment-text',
    summary: 'Every message, a reply or forward too, adds a text of its own.',
    fix: 'Add a segment with a text and a signature, and list it in the Provenance.',
    source: letterPages.communication,
    check({ segments, focus, own }, report) {
      // A segment that no Provenance lists may be the new text.
      if (!focus || !own || !segments.some(({ origin }) => origin === 'earlier')) return;
      if (segments.some(({ origin, attachment }) => origin !== 'earlier' && !attachment)) return;
      report({ node: focus, child: 'payload' }, 'Every text in the message is from an earlier one.');
    },
  }),
  messageRule({
    name: 'segment-assigner',
    summary: "A segment's identifier is assigned by the organisation that sends the segment.",
    fix: 'Let "assigner" refer to the sender.',
    source: letterPages.communication,
    restsOn: ['MessageHeader.sender'],
    check({ segments, focus, sender: { node: sender }, resolve }, report) {
      for (const { identifier, origin } of segments) {
        const assigner = origin === 'own' && focus ? resolve(identifier?.assigner, focus) : undefined;
        if (!identifier || !assigner || !sender || isSameOrganization(assigner, sender)) continue;
        report(
          { node: identifier, child: 'assigner' },
          "The segment is new, but its identifier's assigner is not the sender.",
        );
      }
    },
  }),
];
