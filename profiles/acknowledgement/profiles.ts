import { entryResources, objects } from '../../fhir/select.js';
import { listOf, quote } from '../../fhir/wording.js';
import { boundTo, called, mustSupport, type ProfileTable, refersTo } from '../catalogue/table.js';
import { headerFollows } from '../invariants/bundle.js';
import { isExactly, onObject, primitivesOf, violation } from '../invariants/predicate.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { messagingMessage } from '../messaging/message.js';
import { answerUrls } from './codes.js';

export const acknowledgementOutcome: ProfileTable = {
  guide: 'acknowledgement',
  id: 'medcom-acknowledgement-operationoutcome',
  name: 'MedComAcknowledgementOperationOutcome',
  type: 'OperationOutcome',
  rows: () => ({
    issue: [mustSupport, called('an issue')],
    'issue.severity': [mustSupport, called("an issue's severity")],
    'issue.code': [mustSupport, called("an issue's type")],
    'issue.details': [mustSupport, called("an issue's details")],
    'issue.details.coding': [
      mustSupport,
      boundTo(answerUrls.issueDetails),
      called("the coding of an issue's details", {
        binding: `Use a code from ${answerUrls.errorSystem}, or give only details.text.`,
      }),
    ],
    'issue.details.text': [mustSupport, called("the text of an issue's details")],
  }),
};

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

const failureHasOutcome = onObject(
  {
    key: 'medcom-acknowledgement-1',
    summary: 'An Acknowledgement whose code is not "ok" holds an OperationOutcome.',
    fix: 'Add an OperationOutcome that says what went wrong, and refer to it from response.details.',
  },
  (bundle) => {
    const headers = entryResources(bundle, 'MessageHeader');
    const responses = objects(headers, 'response');
    const codes = primitivesOf(responses, 'code');
    if (!headers[0]) return violation('The message holds no MessageHeader.', bundle, 'entry');
    if (!responses[0] || codes.length === 0)
      return violation('The header has no response code.', headers[0], 'response');
    if (isExactly(codes, 'ok') || entryResources(bundle, 'OperationOutcome').length > 0) return true;
    const found = listOf(codes.map(quote), 'and');
    return violation(`The response code is ${found}, but the message holds no OperationOutcome.`, responses[0], 'code');
  },
);

const oneAcknowledgementHeader = onObject(
  {
    key: 'medcom-acknowledgement-2',
    summary: `An Acknowledgement holds one MessageHeader, which follows ${acknowledgementHeader.name}.`,
    fix: "Keep only the Acknowledgement's own header, and correct the faults that are reported in it.",
  },
  (bundle, context) => {
    const [header, another] = entryResources(bundle, 'MessageHeader');
    if (!header) return violation('The message holds no MessageHeader.', bundle, 'entry');
    if (another) return violation('The message holds more than one MessageHeader.', another);
    return headerFollows(acknowledgementHeader, header, context);
  },
);

export const acknowledgementMessage: ProfileTable = {
  guide: 'acknowledgement',
  id: 'medcom-messaging-acknowledgement',
  name: 'MedComAcknowledgementMessage',
  type: 'Bundle',
  parent: messagingMessage,
  rows: () => ({ $this: [failureHasOutcome, oneAcknowledgementHeader] }),
};
