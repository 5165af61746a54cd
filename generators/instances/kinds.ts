import type { ProfileDefinition } from '../../fhir/profile/definition.js';

const messageTypes = new Set(['Bundle', 'MessageHeader', 'Provenance', 'Communication', 'OperationOutcome']);
const otherFocuses = new Set(['MedComHospitalNotificationEncounter', 'MedComHomeCareObservationDiagnosticReport']);

/** Whether the profile's rules tie it to a whole message, so that an instance is best cut out of one. */
export function isMessagePart({ type, name }: ProfileDefinition): boolean {
  return messageTypes.has(type) || otherFocuses.has(name);
}

/** A message, header or Provenance as Messaging defines it for every standard. */
export function isPlainMessagePart({ name }: ProfileDefinition): boolean {
  return ['MedComMessagingMessage', 'MedComMessagingMessageHeader', 'MedComMessagingProvenance'].includes(name);
}
