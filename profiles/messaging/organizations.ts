import { extensions } from '../../fhir/select.js';
import { called, follows, hints, inNarrative, mustSupport, pattern, type ProfileTable } from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { extensionUrls, systems } from '../codes/urls.js';
import { coreOrganization } from '../core/providers.js';
import { existsAt, onObject, violation } from '../invariants/predicate.js';

export const messagingOrganization: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-messaging-organization',
  name: 'MedComMessagingOrganization',
  type: 'Organization',
  parent: coreOrganization,
  rows: () => ({
    text: [upTo('3.0.0', mustSupport)],
    identifier: [
      '2..',
      mustSupport,
      called("a sending or receiving organisation's identifier", { min: 'Give both its SOR id and its GLN.' }),
    ],
    'identifier:EAN-ID': [
      '1..',
      mustSupport,
      since('4.0.2', inNarrative),
      hints({ min: `Add an identifier with the system ${systems.gln} (mind the "https") and the location number.` }),
    ],
  }),
};

export const producerOrganization: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-producer-organization',
  name: 'MedComProducerOrganization',
  type: 'Organization',
  versions: ['2.1.0..'],
  parent: messagingOrganization,
  rows: () => ({
    identifier: [
      '3..',
      called("the producing organisation's identifier", { min: 'Give its SOR id, its GLN and its producer id.' }),
    ],
    'identifier:ProducentID': [
      only('2.1.0', '1..1', mustSupport),
      called("an organisation's producer id", { min: `Add an identifier with the system ${systems.producer}.` }),
    ],
    'identifier:ProducentID.system': [
      only('2.1.0', '1..', pattern(systems.producer)),
      mustSupport,
      called('the system of a producer id'),
    ],
    'identifier:ProducentID.value': [only('2.1.0', '1..'), mustSupport, called('the value of a producer id')],
  }),
};

const initialsOrReason = onObject(
  {
    key: 'medcom-homecareObservation-4',
    summary: "The requester's contact has initials, or says that they are not known.",
    fix: `Put the initials in name.given, or add the extension ${extensionUrls.dataAbsentReason}.`,
  },
  (contact) =>
    existsAt(contact, 'name') ||
    extensions(contact, extensionUrls.dataAbsentReason).length > 0 ||
    violation('The contact has neither a name nor a reason for its absence.', contact, 'name'),
);

export const requesterOrganization: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-requesterorganization',
  name: 'MedComRequesterOrganization',
  type: 'Organization',
  versions: ['2.1.0..'],
  parent: messagingOrganization,
  rows: () => ({
    identifier: [
      '3..',
      called("the requesting organisation's identifier", { min: 'Give its SOR id, its GLN and its provider number.' }),
    ],
    'identifier:Ydernummer': ['1..', mustSupport, hints({ min: `Add an identifier with the system ${systems.yder}.` })],
    contact: [
      '1..1',
      initialsOrReason,
      mustSupport,
      called("the requester's contact", { min: "Add a contact with the requester's initials in name.given." }),
    ],
    'contact.extension:InitialsNotKnown': [
      '0..1',
      follows(extensionUrls.dataAbsentReason),
      called("the reason that the requester's initials are missing"),
    ],
    'contact.name': [mustSupport, called("the requester's name")],
    'contact.name.given': ['1..1', mustSupport, called("the requester's initials (name.given)")],
  }),
};
