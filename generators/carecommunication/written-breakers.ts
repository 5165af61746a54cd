import { entryResources, firstObject, objects } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import type { Segment } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import type { Breaker, Draft } from '../breakers/breaker.js';
import { pointAt, removeItems } from '../breakers/edit.js';
import {
  type Change,
  named,
  onMessage,
  remove,
  removeEntries,
  replaceText,
  retell,
  set,
  setActivity,
} from '../breakers/written.js';
import { tinyFile } from '../building/files.js';
import { addTwin, inThread, threadIdentifier } from '../messaging/breakers/across-messages.js';

/** One author of several, since the published invariants are content with any one that is right. */
function oneOfTheAuthors({ segments }: Message, draft: Draft): Resource {
  const roles = new Set(segments.flatMap(({ author }) => author?.node ?? []));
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

function removeSegment({ focus }: Message, { node }: Segment): void {
  if (focus) removeItems(focus, 'payload', (item) => item === node);
}

function unlist({ sendings }: Message, { id }: Segment): void {
  for (const { provenance } of sendings) {
    removeItems(provenance, 'entity', (entity) => firstObject(entity, 'what', 'identifier')?.value === id);
  }
}

export const letterRuleBreakers: Breaker[] = [
  onMessage('legacy-reply', 'The message forwards an EDIFACT or OIOXML letter.', ({ own }) =>
    own?.previous?.letter ? setActivity(own.provenance, 'forward-message') : undefined,
  ),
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
      const communication = draft.choose(entryResources(draft.resource, 'Communication'));
      const payload = draft.choose(objects(communication.payload).filter(({ contentString }) => contentString));
      const at = set(payload, 'contentString', 'Første linje.\nAnden linje.');
      retell([communication]);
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
    if (assigner) pointAt(draft, assigner, draft.choose(message.receivers.flatMap(({ node }) => node ?? [])));
    return set(identifier, 'assigner', assigner);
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

function inReply(id: string, description: string, change: Change<Message>): Breaker {
  return inThread(id, description, (message, draft) =>
    message.own?.activity === 'reply-message' ? change(message, draft) : undefined,
  );
}

export const threadBreakers: Breaker[] = [
  inThread(
    'thread-id-reused',
    'Another message has already started a thread with this identifier.',
    ({ own, bundle }, draft) => {
      const identifier = threadIdentifier(bundle);
      if (own?.activity === 'reply-message' || !identifier) return undefined;
      addTwin(draft, () => undefined);
      return { node: identifier, child: 'value' };
    },
  ),
  inReply('thread-id/reply', 'The reply has a new thread identifier.', ({ bundle }, draft) =>
    set(threadIdentifier(bundle), 'value', `urn:uuid:${draft.uuid()}`),
  ),
  inThread('thread-id/forward', "The forward keeps the thread's identifier.", ({ bundle, own }, { earlier }) =>
    own?.activity === 'forward-message'
      ? set(threadIdentifier(bundle), 'value', threadIdentifier(earlier.at(-1))?.value)
      : undefined,
  ),
  inReply('reply-segments/changed', 'The reply changes the text that it answers.', ({ segments }, draft) => {
    const { node: payload } = draft.choose(
      segments.filter(({ origin, attachment }) => origin === 'earlier' && !attachment),
    );
    return set(payload, 'contentString', 'Se tidligere besked.') && { node: payload };
  }),
  inReply(
    'reply-segments/dropped',
    'The reply leaves out an earlier attachment, also from its Provenance.',
    (message, draft) => {
      const segment = draft.choose(
        message.segments.filter(({ origin, attachment }) => origin === 'earlier' && attachment),
      );
      removeSegment(message, segment);
      unlist(message, segment);
      return message.focus && { node: message.focus, child: 'payload' };
    },
  ),
  inReply(
    'reply-recipient',
    'The reply is addressed to someone else than the specific sender.',
    ({ focus, resolve }) => {
      const recipient = focus && resolve(firstObject(focus.recipient), focus);
      if (!focus || !recipient) return undefined;
      if (recipient.resourceType === 'CareTeam') recipient.name = 'Visitationen';
      else set(resolve(recipient.practitioner, recipient), 'name', [{ family: 'Vikar', given: ['Viggo'] }]);
      return { node: focus, child: 'recipient' };
    },
  ),
];
