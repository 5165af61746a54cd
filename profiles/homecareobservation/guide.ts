import { coreMedia } from '../core/media.js';
import { corePatient } from '../core/patient.js';
import type { Guide } from '../guide.js';
import { messagingProvenance } from '../messaging/provenance.js';
import { homeCareReport } from './diagnostic-report.js';
import { homeCareHeader } from './message-header.js';
import { homeCareMessage } from './message.js';
import { homeCareObservation } from './observation.js';

export const homeCareObservationGuide: Guide = {
  name: 'homecareobservation',
  versions: { '1.2.1': { 'dk-core': '3.4.0', core: '2.4.0', messaging: '3.0.0', terminology: '2.0.2' } },
  profiles: [homeCareMessage, homeCareHeader, homeCareReport, homeCareObservation],
  message: {
    bundle: homeCareMessage,
    entries: [homeCareHeader, messagingProvenance, homeCareReport, homeCareObservation, coreMedia, corePatient],
  },
};
