import { bundled, called, hints, inNarrative, mustSupport, pattern, type ProfileTable } from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { systems } from '../codes/urls.js';
import { namesMessageDefinition } from '../invariants/message-definition.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { letterEvent, letterUrls } from './codes.js';
import { careCommunication } from './communication.js';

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
          namesMessageDefinition('medcom-carecommunication-definition-url', definition5),
          hints({ min: `Set it to "${definition5}".` }),
        ),
      ],
    };
  },
};
