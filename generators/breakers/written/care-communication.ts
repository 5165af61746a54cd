import { firstObject, objects } from '../../../fhir/select.js';
import type { Resource } from '../../../fhir/value.js';
import { type Message, receiversOf } from '../../../profiles/written/message.js';
import type { Segment } from '../../../profiles/written/segments.js';
import { tinyFile } from '../../files.js';
import type { Breaker, Draft } from '../breaker.js';
import { removeItems } from '../edit.js';
import { pointAt } from '../entries.js';
import { named, onMessage, remove, removeEntries, replaceText, retell, set } from './change.js';

/** One author of several, since the published invariants are content with any one that is right. */
function oneOfTheAuthors({ segments, focus, resolve }: Message, draft: Draft): Resource {
  const roles = new Set(segments.flatMap(({ author }) => (focus && resolve(author, focus)) ?? []));
  return draft.choose(roles.size > 1 ? [...roles] : []);
}

function segmentFrom(
  origin: Segment['origin'],
  kind: 'text' | 'attachment',
  { segments }: Message,
  draft: Draft,
): Segment {
  return draft.choose(
    segments.filter((segment) => segment.origin === origin && (kind === 'text') === !segment.attachment),
  );
}

export function removeSegment({ focus }: Message, { payload }: Segment): void {
  if (focus) removeItems(focus, 'payload', (item) => item === payload);
}

export function unlist({ sendings }: Message, { id }: Segment): void {
  for (const { provenance } of sendings) {
    removeItems(provenance, 'entity', (entity) => firstObject(entity, 'what', 'identifier')?.value === id);
  }
}

export const careCommunicationBreakers: Breaker[] = [
  onMessage('author-name', 'One author of several has no name.', (message, draft) => {
    const role = oneOfTheAuthors(message, draft);
    return remove(message.resolve(role.practitioner, role), 'name');
  }),
  onMessage('author-role', 'One author of several has no role.', (message, draft) =>
    remove(oneOfTheAuthors(message, draft), 'code'),
  ),
  onMessage('role-practitioner', 'One PractitionerRole of several refers to no Practitioner.', (message, draft) => {
    const role = oneOfTheAuthors(message, draft);
    removeEntries(draft, message.resolve(role.practitioner, role));
    return remove(role, 'practitioner');
  }),
  onMessage('encounter-reference', 'The Communication does not refer to the Encounter.', ({ focus }) =>
    remove(focus, 'encounter'),
  ),
  {
    ...named('line-break'),
    format: 'xml',
    apply(draft) {
      const communication = draft.choose(objects(draft.resource, 'entry', 'resource').filter(({ payload }) => payload));
      const payload = draft.choose(objects(communication.payload).filter(({ contentString }) => contentString));
      const at = set(payload, 'contentString', 'Første linje.\nAnden linje.');
      retell([communication as Resource]);
      const rewrite = (xml: string): string => xml.replace('Første linje.&#xA;', 'Første linje.\n');
      return { description: 'A line break in the text is written as it is, not as &#xA;.', at, rewrite };
    },
  },
  onMessage(
    'segment-provenance/other-identifier',
    'The Provenance lists an identifier that no segment has.',
    ({ own }, draft) => set(draft.choose(own?.segments ?? []), 'value', `urn:uuid:${draft.uuid()}`),
  ),
  onMessage('segment-provenance/unlisted', 'No Provenance lists a new attachment.', (message, draft) => {
    const segment = segmentFrom('own', 'attachment', message, draft);
    unlist(message, segment);
    return segment.identifier && { node: segment.identifier, child: 'value' };
  }),
  onMessage('earlier-segments', "An earlier message's text is left out.", (message, draft) => {
    const segment = segmentFrom('earlier', 'text', message, draft);
    removeSegment(message, segment);
    const listing = message.sendings.flatMap(({ segments }) => segments).find(({ value }) => value === segment.id);
    return listing && { node: listing, child: 'value' };
  }),
  onMessage('segment-identifier', 'An attachment has the same identifier as the text.', (message, draft) => {
    const { id, identifier } = segmentFrom('own', 'attachment', message, draft);
    replaceText(message.bundle, String(id), String(segmentFrom('own', 'text', message, draft).id));
    return identifier && { node: identifier, child: 'value' };
  }),
  onMessage('segment-text', 'The message adds an attachment, but no text.', (message, draft) => {
    const origins = message.segments.filter(({ attachment }) => attachment).map(({ origin }) => origin);
    if (!message.focus || !message.own?.previous?.headerId || !origins.includes('own')) return undefined;
    const text = segmentFrom('own', 'text', message, draft);
    removeSegment(message, text);
    unlist(message, text);
    return { node: message.focus, child: 'payload' };
  }),
  onMessage('segment-assigner', "The new text's identifier is assigned by the receiver.", (message, draft) => {
    const { identifier } = segmentFrom('own', 'text', message, draft);
    const assigner = firstObject(identifier?.assigner);
    if (assigner) pointAt(draft, assigner, draft.choose(receiversOf(message)));
    return set(identifier, 'assigner', assigner);
  }),
  onMessage('attachment-content', 'A new attachment has no data.', ({ segments, ofType, own }, draft) => {
    const attachments = own?.previous ? [] : segments.flatMap(({ attachment }) => (attachment ? [attachment] : []));
    return remove(draft.choose([...attachments, ...objects(ofType('Media'), 'content')]), 'data');
  }),
  onMessage('reply-attachment', "The reply repeats an earlier attachment's data.", (message, draft) => {
    const { attachment } = segmentFrom('earlier', 'attachment', message, draft);
    if (message.own?.activity !== 'reply-message' || typeof attachment?.contentType !== 'string') return undefined;
    return set(attachment, 'data', tinyFile(attachment.contentType));
  }),
  onMessage('forward-attachment', "The forward lacks an attachment's data.", (message, draft) =>
    message.own?.activity === 'forward-message'
      ? remove(segmentFrom('earlier', 'attachment', message, draft).attachment, 'data')
      : undefined,
  ),
  onMessage('attachment-title', "An attachment's title ends in a file extension.", (message, draft) => {
    const { attachment } = segmentFrom('own', 'attachment', message, draft);
    const [, extension] = String(attachment?.contentType).split('/');
    return extension ? set(attachment, 'title', `${String(attachment?.title)}.${extension}`) : undefined;
  }),
];
