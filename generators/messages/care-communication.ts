import { entryResources, extensions, firstObject, firstString } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { UserError } from '../../io/user-error.js';
import { eventCodes, messageDefinitions, systems, valueSets } from '../../profiles/codes/urls.js';
import type { SpecificParty } from '../domain.js';
import type { CareCommunicationOrder } from '../order.js';
import type { Composer, Reference } from './composer.js';
import { activities, closeMessage, legacyReference, predecessor } from './frame.js';
import type { Guide } from './guide.js';
import type { Previous } from './previous.js';
import { statedParties } from './read.js';
import { addOrganization, addPatient, addProfessional, episodeReferences, organizationKey } from './resources.js';
import { communicationProfile, earlierSegments, extensionUrl, inSliceOrder, newSegments } from './segments.js';

const headerProfile = 'MedComCareCommunicationMessageHeader';

/** Retracting needs a second focus, and the releases that dropped it dropped modifying too. */
export function allowsCorrections(guide: Guide): boolean {
  return (guide.element(headerProfile, 'MessageHeader.focus')?.max ?? 1) > 1;
}

export function allowsCopies(guide: Guide): boolean {
  return guide.element(headerProfile, 'MessageHeader.destination:cc')?.max !== 0;
}

function whyRefused(guide: Guide, order: CareCommunicationOrder, follows: boolean): string | undefined {
  const { action } = order;
  if (!(action in activities)) return `it has no action "${action}"`;
  if ((action === 'modify' || action === 'retract') && !allowsCorrections(guide))
    return `it does not allow "${action}"`;
  if (action !== 'new' && !follows && !(action === 'reply' && order.previousLegacy)) {
    return `"${action}" needs a previous message`;
  }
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
function inheritedRecipient(guide: Guide, order: CareCommunicationOrder, previous: Previous, earlier: Resource) {
  const { sender, receiver } = statedParties(previous.message);
  if (organizationKey(sender) === organizationKey(order.receiver)) {
    return firstObject(extensions(earlier, extensionUrl(guide, 'extension:sender') ?? ''), 'valueReference');
  }
  return organizationKey(receiver) === organizationKey(order.receiver) ? firstObject(earlier, 'recipient') : undefined;
}

/** What a message takes over from the one before it. */
function inherited(composer: Composer, order: CareCommunicationOrder, previous: Previous) {
  const earlier = entryResources(previous.message, 'Communication').find(({ status }) => status !== 'entered-in-error');
  if (!earlier) throw new UserError('The previous message holds no Communication.');
  previous.carryProvenances();
  if (order.action === 'retract') return { retracted: previous.carryResource(earlier) };
  const forwards = order.action === 'forward';
  const needsRecipient = !forwards && !order.specificRecipient && !order.cc?.length;
  const recipient = needsRecipient ? inheritedRecipient(composer.guide, order, previous, earlier) : undefined;
  return {
    thread: forwards ? undefined : firstString(earlier, 'identifier', 'value'),
    payload: earlierSegments(
      previous,
      earlier,
      order.earlierAttachments ?? (order.action === 'reply' ? 'empty' : 'keep'),
    ),
    recipient: previous.carry(recipient, earlier),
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

function definitionOf(guide: Guide): string | undefined {
  const id = 'MessageHeader.definition';
  if (!guide.requires(headerProfile, id)) return undefined;
  return guide.fixedText(headerProfile, id) ?? messageDefinitions.carecommunication5;
}

export function composeCareCommunication(
  composer: Composer,
  order: CareCommunicationOrder,
  previous?: Previous,
): Resource {
  const { guide } = composer;
  const reason = whyRefused(guide, order, previous !== undefined);
  if (reason) throw new UserError(`The order does not fit ${guide.release.id}: ${reason}.`);

  const subject = addPatient(composer, order.patient);
  const sender = addOrganization(composer, order.sender);
  const receiver = addOrganization(composer, order.receiver);
  const follows = order.action === 'new' ? undefined : previous;
  const earlier = follows && inherited(composer, order, follows);
  const added = newSegments(composer, order, sender);
  // The retracted Communication keeps the specific parties, and a message may name them only once.
  const { specificSender, specificRecipient } = earlier?.retracted ? ({} as Partial<CareCommunicationOrder>) : order;
  const from = specificSender && addSpecificParty(composer, specificSender, sender);
  const to = specificRecipient ? addSpecificParty(composer, specificRecipient, receiver) : earlier?.recipient;
  const hasThread = guide.requires(communicationProfile, 'Communication.identifier');
  const communication = composer.add(communicationProfile, {
    extension: from && [{ url: extensionUrl(guide, 'extension:sender'), valueReference: from }],
    identifier: hasThread ? [{ value: earlier?.thread ?? `urn:uuid:${composer.uuid()}` }] : undefined,
    status: order.action === 'retract' ? 'entered-in-error' : 'unknown',
    category: [{ coding: [guide.coding(valueSets.categories, order.category, 'category')] }],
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
    messageProfile: 'MedComCareCommunicationMessage',
    headerProfile,
    event: eventCodes.carecommunication,
    sender: order.sender,
    receiver: order.receiver,
    cc: order.cc,
    header: { focus: [communication, earlier?.retracted ?? {}], definition: definitionOf(guide) },
    activity: activities[order.action],
    entities: [...predecessor(order.action, follows?.reference ?? legacy), ...sources],
  });
}
