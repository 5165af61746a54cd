import type { ProfileDefinition } from '../../fhir/profile/definition.js';
import { clone, type FhirObject, type Resource } from '../../fhir/value.js';
import { extensionUrls, systems } from '../../profiles/codes/urls.js';
import { messagingGuide } from '../../profiles/messaging/guide.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { retell } from '../breakers/written.js';
import type { Composer, Reference } from '../building/composer.js';
import { addOrganization, sorEndpointPrefix } from '../building/resources.js';
import { type Stamp, uuidsFrom } from '../building/stamp.js';
import type { LegacyMessage, Party } from '../domain.js';

/** What every message has around its content. */
interface Frame {
  /** Only what Messaging defines for every standard, and not the release's own message. */
  isPlain?: true;
  sender: Party;
  receiver: Party;
  cc?: Party[];
  /** The header's other elements. */
  header?: FhirObject;
  activity: string;
  entities?: FhirObject[];
}

export const activities = {
  new: 'new-message',
  reply: 'reply-message',
  forward: 'forward-message',
  modify: 'modified-message',
  retract: 'retract-message',
} as const;

export function legacyReference({ locationNumber, letterId }: Omit<LegacyMessage, 'format'>): FhirObject {
  return { identifier: { value: `${locationNumber}#${letterId}` } };
}

/** The Provenance entity that names the message before this one, if there is one. */
export function predecessor(action: string, what: FhirObject | undefined): FhirObject[] {
  return what ? [{ role: action === 'retract' ? 'removal' : 'revision', what }] : [];
}

export function provenanceContent(
  facts: { target: Reference; occurred: string; recorded: string; activity: string; sender: Reference },
  entities?: FhirObject[],
): FhirObject {
  return {
    target: [facts.target],
    occurredDateTime: facts.occurred,
    recorded: facts.recorded,
    activity: { coding: [{ system: systems.activity, code: facts.activity }] },
    agent: [{ who: facts.sender }],
    entity: entities,
  };
}

function destination(composer: Composer, party: Party, use: 'primary' | 'cc'): FhirObject {
  return {
    extension: [{ url: extensionUrls.destinationUse, valueCoding: { system: systems.destinationUse, code: use } }],
    endpoint: sorEndpointPrefix + party.sor,
    receiver: addOrganization(composer, party),
  };
}

/** Adds the header and this exchange's Provenance to what the composer holds, and gives the Bundle. */
export function closeMessage(composer: Composer, frame: Frame): Resource {
  const { time, guide } = composer;
  const profileOf = (type: string, plain: string): ProfileDefinition =>
    (!frame.isPlain && guide.profileOf(type)) || guide.profile(plain);
  const event = (frame.isPlain ? messagingGuide : guide.release.standard)?.message?.event;
  const sender = addOrganization(composer, frame.sender);
  const headerId = composer.uuid();
  const header = {
    extension: frame.header?.extension,
    eventCoding: { system: systems.event, code: event },
    destination: [
      destination(composer, frame.receiver, 'primary'),
      ...(frame.cc ?? []).map((party) => destination(composer, party, 'cc')),
    ],
    sender,
    source: { endpoint: sorEndpointPrefix + frame.sender.sor },
    ...frame.header,
  };
  const target = composer.add(profileOf('MessageHeader', 'MedComMessagingMessageHeader'), header, headerId);
  const facts = { target, occurred: time, recorded: time, activity: frame.activity, sender };
  composer.add(profileOf('Provenance', 'MedComMessagingProvenance'), provenanceContent(facts, frame.entities));
  return {
    resourceType: 'Bundle',
    id: composer.uuid(),
    meta: { profile: [profileOf('Bundle', 'MedComMessagingMessage').url] },
    type: 'message',
    timestamp: time,
    entry: composer.entries(headerId),
  };
}

/** The same message sent again: a new Bundle around the same header, with the new time in its own Provenance too. */
export function resend(message: Resource, { seed, time }: Stamp): Resource {
  const again = { ...clone(message), id: uuidsFrom(seed)(), timestamp: time };
  const provenance = readMessage(again)?.own?.provenance;
  if (provenance) retell([Object.assign(provenance, { occurredDateTime: time, recorded: time })]);
  return again;
}
