import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { called, mustSupport, type ProfileTable, refersTo } from '../table.js';
import { acknowledgementOutcome } from './operation-outcome.js';

export const acknowledgementHeader: ProfileTable = {
  guide: 'acknowledgement',
  id: 'medcom-messaging-acknowledgementHeader',
  name: 'MedComAcknowledgementMessageHeader',
  type: 'MessageHeader',
  parent: messagingHeader,
  rows: () => ({
    'destination:cc': noCopies(),
    response: [
      '1..',
      mustSupport,
      called("the header's response", { min: "Add a response with the acknowledged header's id and a code." }),
    ],
    'response.identifier': [mustSupport, called("the acknowledged header's id")],
    'response.code': [mustSupport, called('the response code')],
    'response.details': [
      refersTo(acknowledgementOutcome),
      mustSupport,
      called("the reference to the response's details"),
    ],
  }),
};
