import { quote } from '../../fhir/wording.js';
import {
  boundTo,
  bundled,
  called,
  hints,
  inNarrative,
  mustSupport,
  pattern,
  type ProfileTable,
  refersTo,
  slicedBy,
} from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { systems } from '../codes/urls.js';
import { namesMessageDefinition } from '../invariants/identifiers.js';
import { matchesToEnd, onText } from '../invariants/predicate.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { messagingProvenance } from '../messaging/message.js';
import { letterEvent, letterUrls } from './codes.js';
import { careCommunication } from './communication.js';

const wholeDefinitionUrl = onText(
  {
    key: 'medcom-carecommunication-definition-url',
    summary: 'The header\'s definition is the URL of CareCommunication\'s MessageDefinition, a "|" and a version 5.x.',
    fix: `Set it to "${letterUrls.definition5}".`,
  },
  (text) => {
    const start = letterUrls.definition5.replace(/\d+$/, '');
    const isWhole = text.startsWith(start) && matchesToEnd(/^\d{1,2}$/, text.slice(start.length));
    return !isWhole && `The definition is ${quote(text)}.`;
  },
);

export const careCommunicationHeader: ProfileTable = {
  guide: 'carecommunication',
  id: 'medcom-careCommunication-messageHeader',
  name: 'MedComCareCommunicationMessageHeader',
  type: 'MessageHeader',
  parent: messagingHeader,
  rows: () => {
    const { definition4, definition5 } = letterUrls;
    return {
      'event[x]': [upTo('4.0.3', pattern({ system: systems.event, code: letterEvent }))],
      'event[x].system': [since('5.0.2', pattern(systems.event))],
      'event[x].code': [since('5.0.2', pattern(letterEvent))],
      'destination:cc': [since('4.0.3', ...noCopies())],
      focus: [
        only('2.1.0', '1..2'),
        since('4.0.3', '1..1'),
        bundled(careCommunication),
        mustSupport,
        since('5.0.2', inNarrative),
        called("the header's focus", { min: 'Add a reference to the Communication.' }),
      ],
      definition: [
        only('4.0.3', '1..', pattern(definition4), hints({ min: `Set it to "${definition4}".` })),
        since(
          '5.0.2',
          '1..',
          upTo('5.0.2', namesMessageDefinition(wholeDefinitionUrl.key, definition5)),
          since('5.0.3', wholeDefinitionUrl),
          hints({ min: `Set it to "${definition5}".` }),
        ),
      ],
    };
  },
};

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
