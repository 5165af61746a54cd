import { extensions } from '../../fhir/select.js';
import { extensionUrls, systems } from '../codes/urls.js';
import { existsAt, onObject, violation } from '../invariants/predicate.js';
import { called, follows, hints, mustSupport, type ProfileTable } from '../table.js';
import { messagingOrganization } from './organization.js';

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
