import type { Breaker } from '../breaker.js';
import { acrossMessageBreakers } from './across-messages.js';
import { careCommunicationBreakers } from './care-communication.js';
import { envelopeBreakers } from './envelope.js';
import { identityBreakers } from './identity.js';
import { narrativeBreakers } from './narrative.js';
import { acknowledgementBreakers, homeCareBreakers, hospitalNotificationBreakers } from './other-standards.js';
import { provenanceBreakers } from './provenance.js';

export const writtenBreakers: Breaker[] = [
  ...identityBreakers,
  ...provenanceBreakers,
  ...narrativeBreakers,
  ...careCommunicationBreakers,
  ...acknowledgementBreakers,
  ...hospitalNotificationBreakers,
  ...homeCareBreakers,
  ...acrossMessageBreakers,
  ...envelopeBreakers,
];
