import { entryResources, firstObject, firstString, objects } from '../../../fhir/select.js';
import { clone, type FhirObject, type Resource } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import type { Message } from '../../../profiles/messaging/reading/message.js';
import type { Breaker, Draft } from '../../breakers/breaker.js';
import {
  type Change,
  messageOfDraft,
  onMessage,
  replaceText,
  retell,
  set,
  setActivity,
} from '../../breakers/written.js';

export function inThread(id: string, description: string, change: Change<Message>): Breaker {
  return { ...onMessage(id, description, change), needs: 'thread' };
}

/** Adds to the earlier messages a copy of this one, with new ids, sent a minute before it and then changed. */
export function addTwin(draft: Draft, change: (twin: Message) => void): void {
  const bundle = clone(draft.resource);
  const twin = messageOfDraft(bundle, draft);
  if (!twin) return;
  bundle.id = draft.uuid();
  bundle.timestamp = new Date(Date.parse(String(bundle.timestamp)) - 60_000).toISOString();
  replaceText(bundle, String(twin.header.id), draft.uuid());
  change(twin);
  retell(entryResources(bundle));
  draft.earlier.push(bundle);
}

export function threadIdentifier(bundle: Resource | undefined): FhirObject | undefined {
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
];
