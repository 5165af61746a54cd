import { hints, type ProfileTable } from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { exactlyOnePatient, firstEntryFollows, headerStatement } from '../invariants/bundle.js';
import { neverBroken } from '../invariants/predicate.js';
import { messagingMessage } from '../messaging/message.js';
import { careCommunicationHeader } from './message-header.js';
import {
  everyProvenanceDeclaresProfile,
  headerDeclaresProfile,
  onlyTheReferencedEncounter,
  ownActivities,
  practitionerHasName,
  roleHasPractitioner,
  someProvenanceDeclaresProfile,
} from './message-invariants.js';
import { recipientBelongsToHeader, senderBelongsToHeader } from './specific-parties.js';

export const careCommunicationMessage: ProfileTable = {
  guide: 'carecommunication',
  id: 'medcom-careCommunication-message',
  name: 'MedComCareCommunicationMessage',
  type: 'Bundle',
  parent: messagingMessage,
  rows: () => ({
    $this: [
      only('2.1.0', neverBroken(headerStatement('medcom-careCommunication-1', careCommunicationHeader)), ownActivities),
      only(
        '4.0.3',
        firstEntryFollows('medcom-careCommunication-1', careCommunicationHeader),
        someProvenanceDeclaresProfile,
      ),
      since('5.0.2', headerDeclaresProfile, everyProvenanceDeclaresProfile),
      exactlyOnePatient('medcom-careCommunication-2'),
      practitionerHasName,
      upTo('4.0.3', senderBelongsToHeader('references'), recipientBelongsToHeader('references')),
      since('5.0.2', senderBelongsToHeader('resources'), recipientBelongsToHeader('resources')),
      roleHasPractitioner,
      since('5.0.4', onlyTheReferencedEncounter),
    ],
    'entry.resource': [since('5.0.2', '1..', hints({ min: 'Put a resource in the entry, or remove the entry.' }))],
  }),
};
