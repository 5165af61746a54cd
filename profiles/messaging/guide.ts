import type { Guide } from '../guide.js';
import { destinationUseExtension } from './destination-use-extension.js';
import { fhirMessageDefinition } from './fhir-message-definition.js';
import { messageDefinition } from './message-definition.js';
import { messagingHeader } from './message-header.js';
import { messagingMessage } from './message.js';
import { messagingOrganization } from './organization.js';
import { producerOrganization } from './producer-organization.js';
import { messagingProvenance } from './provenance.js';
import { requesterOrganization } from './requester-organization.js';

export const messagingGuide: Guide = {
  name: 'messaging',
  versions: {
    '4.0.2': { 'dk-core': '3.4.0', core: '3.0.1' },
    '3.0.0': { 'dk-core': '3.2.0', core: '2.4.0' },
    '2.2.2': { 'dk-core': '3.2.0', core: '2.4.0' },
    '2.2.0': { 'dk-core': '3.2.0', core: '2.4.0' },
    '2.1.0': { 'dk-core': '2.0.0', core: '2.3.0' },
    '2.0.0': { 'dk-core': '2.0.0', core: '2.0.0' },
  },
  profiles: [
    messagingMessage,
    messagingHeader,
    messagingProvenance,
    messagingOrganization,
    producerOrganization,
    requesterOrganization,
    destinationUseExtension,
    messageDefinition,
    fhirMessageDefinition,
  ],
  message: { bundle: messagingMessage, entries: [messagingHeader, messagingProvenance] },
};
