import { firstObject, firstString, select, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { type MessageContent, readProvider, type StatedMeasurement } from '../messaging/reading/content.js';
import type { Message } from '../messaging/reading/message.js';

function readMeasurement(node: Resource): StatedMeasurement {
  const quantity = firstObject(node.valueQuantity);
  return {
    node,
    codes: strings(node.code, 'coding', 'code'),
    time: firstString(node.effectiveDateTime),
    quantity: {
      value: select(quantity, 'value').map(String)[0],
      comparator: firstString(quantity, 'comparator'),
      unit: firstString(quantity, 'unit'),
      ucum: firstString(quantity, 'code'),
    },
    text: firstString(node.valueString),
    notes: strings(node.note, 'text'),
  };
}

export function readReport(message: Message): MessageContent {
  const [node] = message.inFocus('DiagnosticReport');
  if (!node) return {};
  const role = message.follow(node, 'performer').find(({ resourceType }) => resourceType === 'PractitionerRole');
  return {
    node,
    author: readProvider(role, message.resolve),
    measurements: message.follow(node, 'result').map(readMeasurement),
    media: message.follow(node, 'media', 'link'),
    comment: firstString(node.conclusion),
    consentRefused: strings(node.meta, 'security', 'code').includes('R'),
  };
}
