import { entryResources, firstObject, firstString, objects } from '../../../fhir/select.js';
import { clone, type FhirObject, type Resource } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import type { Message } from '../../../profiles/written/message.js';

import type { Breaker, Draft } from '../breaker.js';

import { removeSegment, unlist } from './care-communication.js';
import { type Change, messageIn, onMessage, replaceText, retell, set, setActivity } from './change.js';

function inThread(id: string, description: string, change: Change<Message>): Breaker {
  return { ...onMessage(id, description, change), needs: 'thread' };
}

function inReply(id: string, description: string, change: Change<Message>): Breaker {
  return inThread(id, description, (message, draft) =>
    message.own?.activity === 'reply-message' ? change(message, draft) : undefined,
  );
}

/** Adds to the earlier messages a copy of this one, with new ids, sent a minute before it and then changed. */
function addTwin(draft: Draft, change: (twin: Message) => void): void {
  const bundle = clone(draft.resource);
  const twin = messageIn(bundle, draft);
  if (!twin) return;
  bundle.id = draft.uuid();
  bundle.timestamp = new Date(Date.parse(String(bundle.timestamp)) - 60_000).toISOString();
  replaceText(bundle, String(twin.header.id), draft.uuid());
  change(twin);
  retell(entryResources(bundle));
  draft.earlier.push(bundle);
}

function threadIdentifier(bundle: Resource | undefined): FhirObject | undefined {
  return bundle && firstObject(entryResources(bundle, 'Communication'), 'identifier');
}

export const acrossMessageBreakers: Breaker[] = [
  inThread('bundle-id-reused', 'The Bundle has the same id as that of an earlier message.', ({ bundle }, draft) => {
    addTwin(draft, (twin) => {
      twin.bundle.id = bundle.id;
      set(threadIdentifier(twin.bundle), 'value', `urn:uuid:${draft.uuid()}`);
    });
    return { node: bundle, child: 'id' };
  }),
  inThread(
    'header-id-reused',
    'The header has the same id as that of an earlier message with other content.',
    ({ header }, draft) => {
      addTwin(draft, ({ bundle, header: own, ofType, own: sending }) => {
        replaceText(bundle, String(own.id), String(header.id));
        set(ofType('Patient')[0], 'identifier', [{ system: systems.cpr, value: '0202600000' }]);
        const acknowledged = firstString(own.response, 'identifier');
        if (acknowledged) replaceText(bundle, acknowledged, draft.uuid());
        else if (sending && ofType('Patient').length === 0) setActivity(sending.provenance, 'carboncopy-message');
      });
      return { node: header, child: 'id' };
    },
  ),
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
  inThread(
    'acknowledgement-changed',
    'The message is rejected, but it was accepted the first time.',
    ({ header }, draft) => {
      const response = firstObject(header.response);
      if (response?.code !== 'fatal-error') return undefined;
      addTwin(draft, (twin) => set(firstObject(twin.header.response), 'code', 'ok'));
      return { node: response, child: 'code' };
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
    const { payload } = draft.choose(segments.filter(({ origin, attachment }) => origin === 'earlier' && !attachment));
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
  inThread(
    'episode-of-care-kept',
    'The episode of care is another than in the previous message.',
    ({ focus, ofType }, draft) => {
      const [encounter] = ofType('Encounter');
      const local = objects(encounter, 'episodeOfCare', 'identifier').filter(({ system }) => system !== systems.lpr3);
      for (const identifier of local) identifier.value = draft.uuid();
      return focus && local.length > 0
        ? { node: focus, child: focus === encounter ? 'episodeOfCare' : 'encounter' }
        : undefined;
    },
  ),
  inThread('acknowledgement-parties', 'The sender and the receiver are not swapped.', ({ header }) => {
    const destination = firstObject(header.destination);
    const { sender } = header;
    header.sender = destination?.receiver;
    return set(destination, 'receiver', sender);
  }),
];
