import { firstObject, objects } from '../../fhir/select.js';
import { type FhirObject, isObject, type Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { letterUrls } from '../../profiles/carecommunication/codes.js';
import { systems, valueSets } from '../../profiles/codes/urls.js';
import type { StatedParty } from '../../profiles/messaging/reading/content.js';
import type { Message } from '../../profiles/messaging/reading/message.js';
import type { Composer, Reference } from '../building/composer.js';
import type { ReleaseFacts } from '../building/release-facts.js';
import {
  addOrganization,
  addPatient,
  addProfessional,
  assignedIdentifier,
  attachmentContent,
  episodeReferences,
  organizationKey,
  phone,
} from '../building/resources.js';
import type { Author, SpecificParty } from '../domain.js';
import { activities, closeMessage, legacyReference, predecessor } from '../messaging/frame.js';
import { partyOf, Previous } from '../messaging/previous.js';
import type { CareCommunicationOrder } from './order.js';

const communicationProfile = 'MedComCareCommunication';

/** The URL of the extension in a slice of the Communication, such as `payload.extension:date`. */
function extensionUrl(guide: ReleaseFacts, slice: string): string | undefined {
  return guide.element(communicationProfile, `Communication.${slice}`)?.types?.[0]?.profiles?.[0]?.split('|')[0];
}

/** The segments that an order adds, and their identifiers. */
function newSegments(
  composer: Composer,
  order: Pick<CareCommunicationOrder, 'text' | 'author' | 'attachments'>,
  sender: Reference,
): { payload: FhirObject[]; identifiers: string[] } {
  const { guide } = composer;
  const identifiers: string[] = [];
  const url = (name: string) => extensionUrl(guide, `payload.extension:${name}`);

  function extensions(author: Author | undefined, identified: boolean): FhirObject[] {
    const all: FhirObject[] = [{ url: url('date'), valueDateTime: composer.time }];
    if (identified) {
      const identifier = assignedIdentifier(composer, sender);
      identifiers.push(identifier.value);
      all.push({ url: url('identifier'), valueIdentifier: identifier });
    }
    if (author) {
      all.push({ url: url('author'), valueReference: addProfessional(composer, author, sender) });
      all.push({ url: url('authorContact'), valueContactPoint: phone(author.phone) });
    }
    return all;
  }

  const textHasIdentifier = guide.requires(communicationProfile, 'Communication.payload:string.extension:identifier');
  const payload: FhirObject[] = [{ extension: extensions(order.author, textHasIdentifier), contentString: order.text }];
  for (const attachment of order.attachments ?? []) {
    if (attachment.contentType) guide.coding(valueSets.attachmentTypes, attachment.contentType, 'attachment type');
    payload.push({ extension: extensions(attachment.author, true), contentAttachment: attachmentContent(attachment) });
  }
  return { payload, identifiers };
}

/** A reply repeats an attachment without its content, which the other party has already. */
function earlierSegments(
  previous: Previous,
  communication: Resource,
  attachments: 'keep' | 'empty' | 'omit',
  kept: string[] | undefined,
): FhirObject[] {
  const left = previous.message.segments.filter(({ id = '' }) => kept?.includes(id) === false).map(({ node }) => node);
  const segments = objects(communication, 'payload').filter(
    (one) => !left.includes(one) && (attachments !== 'omit' || !one.contentAttachment),
  );
  return segments.map((segment) => {
    const { contentAttachment } = segment;
    if (attachments === 'keep' || !isObject(contentAttachment)) return previous.carry(segment, communication);

    const emptied = { ...contentAttachment, data: undefined, url: undefined, size: undefined, hash: undefined };
    return previous.carry({ ...segment, contentAttachment: emptied }, communication);
  });
}

/** Segments stay in the order of writing, unless the release wants all texts before the attachments. */
function inSliceOrder(guide: ReleaseFacts, payload: FhirObject[]): FhirObject[] {
  if (!guide.element(communicationProfile, 'Communication.payload')?.slicing?.ordered) return payload;
  return payload.toSorted((a, b) => Number('contentAttachment' in a) - Number('contentAttachment' in b));
}

const headerProfile = 'MedComCareCommunicationMessageHeader';

/** Retracting needs a second focus, and the releases that dropped it dropped modifying too. */
export function allowsCorrections(guide: ReleaseFacts): boolean {
  return (guide.element(headerProfile, 'MessageHeader.focus')?.max ?? 1) > 1;
}

export function allowsCopies(guide: ReleaseFacts): boolean {
  return guide.element(headerProfile, 'MessageHeader.destination:cc')?.max !== 0;
}

function whyRefused(guide: ReleaseFacts, order: CareCommunicationOrder, follows: boolean): string | undefined {
  const { action } = order;
  if (!(action in activities)) return `it has no action "${action}"`;
  if ((action === 'modify' || action === 'retract') && !allowsCorrections(guide))
    return `it does not allow "${action}"`;
  if (action !== 'new' && !follows && !(action === 'reply' && order.previousLegacy)) {
    return `"${action}" needs a previous message`;
  }
  if (order.keptSegments && action !== 'forward') return 'only a forward may leave segments out';
  if (order.cc?.length && !allowsCopies(guide)) return 'it does not allow copy receivers';
  if (order.cc?.length && order.specificRecipient) return 'a message with copy receivers has no specific recipient';
  if (order.priority && order.category !== 'regarding-referral') return 'only "regarding-referral" may have a priority';
  return order.category === 'other' && !order.topic ? 'the category "other" needs a topic' : undefined;
}

function addSpecificParty(composer: Composer, party: SpecificParty, organization: Reference): Reference {
  if ('professional' in party) return addProfessional(composer, party.professional, organization);
  return composer.add('MedComCoreCareTeam', { name: party.careTeam, managingOrganization: [organization] });
}

/** The specific party of the previous message that belongs to this message's receiver. */
function inheritedRecipient({ receiver }: CareCommunicationOrder, previous: Message): Resource | undefined {
  const isReceiver = (party: StatedParty): boolean => organizationKey(partyOf(party)) === organizationKey(receiver);
  if (isReceiver(previous.sender)) return previous.content.specificSender?.node;
  return isReceiver(previous.receiver) ? previous.content.specificRecipient?.node : undefined;
}

/** What a message takes over from the one before it. */
function inherited(order: CareCommunicationOrder, previous: Previous) {
  const earlier = previous.message.inFocus('Communication').find(({ status }) => status !== 'entered-in-error');
  if (!earlier) throw new UserError('The previous message holds no Communication.');
  previous.carryProvenances(order.keptSegments);
  if (order.action === 'retract') return { retracted: previous.carryResource(earlier) };
  const forwards = order.action === 'forward';
  const needsRecipient = !forwards && !order.specificRecipient && !order.cc?.length;
  const recipient = needsRecipient ? inheritedRecipient(order, previous.message) : undefined;
  return {
    thread: forwards ? undefined : previous.message.content.threadId,
    payload: earlierSegments(
      previous,
      earlier,
      order.earlierAttachments ?? (order.action === 'reply' ? 'empty' : 'keep'),
      order.keptSegments,
    ),
    recipient: recipient && previous.carryResource(recipient),
    encounter: order.episodesOfCare?.length ? undefined : previous.carry(firstObject(earlier, 'encounter'), earlier),
  };
}

function addEncounter(composer: Composer, order: CareCommunicationOrder): Reference | undefined {
  if (!order.episodesOfCare?.length) return undefined;
  return composer.add('MedComCoreEncounter', {
    status: 'in-progress',
    class: { system: systems.actCode, code: 'IMP' },
    subject: addPatient(composer, order.patient),
    episodeOfCare: episodeReferences(order.episodesOfCare, order.sender),
    serviceProvider: addOrganization(composer, order.sender),
  });
}

function definitionOf(guide: ReleaseFacts): string | undefined {
  const id = 'MessageHeader.definition';
  if (!guide.requires(headerProfile, id)) return undefined;
  return guide.fixedText(headerProfile, id) ?? letterUrls.definition5;
}

export function composeCareCommunication(
  composer: Composer,
  order: CareCommunicationOrder,
  previous?: Message,
): Resource {
  const { guide } = composer;
  const reason = whyRefused(guide, order, previous !== undefined);
  if (reason) throw new UserError(`The order does not fit ${guide.release.id}: ${reason}.`);

  const subject = addPatient(composer, order.patient, order.action === 'new' ? undefined : previous?.patient?.node);
  const sender = addOrganization(composer, order.sender);
  const receiver = addOrganization(composer, order.receiver);
  const follows = order.action === 'new' ? undefined : previous && new Previous(composer, previous);
  const earlier = follows && inherited(order, follows);
  const added = newSegments(composer, order, sender);
  // The retracted Communication keeps the specific parties, and a message may name them only once.
  const { specificSender, specificRecipient }: Partial<CareCommunicationOrder> = earlier?.retracted ? {} : order;
  const from = specificSender && addSpecificParty(composer, specificSender, sender);
  const to = specificRecipient ? addSpecificParty(composer, specificRecipient, receiver) : earlier?.recipient;
  const hasThread = guide.requires(communicationProfile, 'Communication.identifier');
  const communication = composer.add(communicationProfile, {
    extension: from && [{ url: extensionUrl(guide, 'extension:sender'), valueReference: from }],
    identifier: hasThread ? [{ value: earlier?.thread ?? `urn:uuid:${composer.uuid()}` }] : undefined,
    status: order.action === 'retract' ? 'entered-in-error' : 'unknown',
    category: [{ coding: [guide.coding(letterUrls.categories, order.category, 'category')] }],
    priority: order.priority,
    subject,
    topic: { text: order.topic },
    encounter: addEncounter(composer, order) ?? earlier?.encounter,
    recipient: to && [to],
    payload: inSliceOrder(guide, [...(earlier?.payload ?? []), ...added.payload]),
  });

  const legacy = order.action === 'reply' && order.previousLegacy ? legacyReference(order.previousLegacy) : undefined;
  const listed = guide.has('MedComCareCommunicationProvenance') ? added.identifiers : [];
  const sources = listed.map((value): FhirObject => ({ role: 'source', what: { identifier: { value } } }));
  return closeMessage(composer, {
    sender: order.sender,
    receiver: order.receiver,
    cc: order.cc,
    header: { focus: [communication, earlier?.retracted ?? {}], definition: definitionOf(guide) },
    activity: activities[order.action],
    entities: [...predecessor(order.action, follows?.reference ?? legacy), ...sources],
  });
}
