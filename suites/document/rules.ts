import { demand } from '../messaging/rules.js';

export const providerRules = {
  given: demand(
    'order/document-given',
    'A provider gives a document when there is something to share, and none when there is not.',
    'Answer with an empty "content" exactly when the order has nothing to share.',
  ),
  times: demand(
    'order/document-times',
    "A document's times are those of the order. After a change, both its last update and its time of assembly have moved on.",
    'Keep each time with its zone. Set Composition.date to the last change, and Bundle.timestamp to the time of assembly.',
  ),
  newIds: demand(
    'order/document-ids',
    'No document gets a Bundle identifier that has been used before.',
    'Make a new random UUID each time that a document is assembled.',
  ),
  keptIds: demand(
    'order/lasting-identifiers',
    'A person or role keeps its identifier in every later document.',
    'Store the identifier with the user, or derive it from something that does not change.',
  ),
};

export const consumerRules = {
  accepted: demand(
    'answer/accepted',
    'A consumer accepts every valid document, and does not show an invalid one as sound.',
    'Validate each document. Reply "accepted": true for one that you show, and false for one that you refuse or show only with a warning.',
  ),
};
