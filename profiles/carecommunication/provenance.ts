import {
  boundTo,
  called,
  hints,
  mustSupport,
  pattern,
  type ProfileTable,
  refersTo,
  slicedBy,
} from '../catalogue/table.js';
import { systems } from '../codes/urls.js';
import { messagingProvenance } from '../messaging/provenance.js';
import { letterUrls } from './codes.js';
import { careCommunicationHeader } from './message-header.js';

export const careCommunicationProvenance: ProfileTable = {
  guide: 'carecommunication',
  id: 'medcom-careCommunication-provenance',
  name: 'MedComCareCommunicationProvenance',
  type: 'Provenance',
  versions: ['4.0.3..'],
  parent: messagingProvenance,
  rows: () => {
    const listSegments =
      'Add an entity with the role "source" and the identifier of each segment that the message added.';
    return {
      target: [refersTo(careCommunicationHeader)],
      activity: [
        boundTo(letterUrls.activities),
        hints({ binding: `Use "new-message", "reply-message" or "forward-message", from ${systems.activity}.` }),
      ],
      entity: [
        '1..',
        slicedBy('value', 'role', { rules: 'closed' }),
        hints({
          min: listSegments,
          closed: 'Use the role "source" for a segment, and "revision" for the previous message.',
        }),
      ],
      'entity:preceedingMessage': [
        '0..1',
        mustSupport,
        called('the entity for the previous message', {
          max: 'Name only the message that this one answers or forwards.',
        }),
      ],
      'entity:preceedingMessage.role': [pattern('revision')],
      'entity:payload': ['1..*', mustSupport, called("a Provenance's entity for a segment", { min: listSegments })],
      'entity:payload.role': [pattern('source')],
      'entity:payload.what.identifier': [
        '1..',
        called("the identifier of a Provenance's segment", {
          min: "Repeat the value of the segment's identifier here.",
        }),
      ],
    };
  },
};
