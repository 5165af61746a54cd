import { coreEncounter } from '../core/encounter.js';
import { corePatient } from '../core/patient.js';
import type { Guide } from '../guide.js';
import { messagingProvenance } from '../messaging/provenance.js';
import { careCommunication } from './communication.js';
import { careCommunicationHeader } from './message-header.js';
import { careCommunicationMessage } from './message.js';
import {
  attachmentIdentifier,
  ownAuthorExtension,
  ownContactExtension,
  ownDateTimeExtension,
  ownIdentifierExtension,
  ownSenderExtension,
} from './own-extensions.js';
import { careCommunicationProvenance } from './provenance.js';

export const careCommunicationGuide: Guide = {
  name: 'carecommunication',
  versions: {
    '5.0.2': { 'dk-core': '3.4.0', core: '3.0.1', messaging: '4.0.2', terminology: '2.0.1' },
    '4.0.3': { 'dk-core': '3.2.0', core: '2.4.0', messaging: '2.2.2', terminology: '1.7.0' },
    '2.1.0': { 'dk-core': '2.0.0', core: '2.1.0', messaging: '2.0.0', terminology: '1.3.0' },
  },
  profiles: [
    careCommunicationMessage,
    careCommunicationHeader,
    careCommunication,
    careCommunicationProvenance,
    attachmentIdentifier,
    ownIdentifierExtension,
    ownContactExtension,
    ownAuthorExtension,
    ownDateTimeExtension,
    ownSenderExtension,
  ],
  message: {
    bundle: careCommunicationMessage,
    entries: [
      careCommunicationHeader,
      careCommunicationProvenance,
      messagingProvenance,
      careCommunication,
      corePatient,
      coreEncounter,
    ],
  },
};
