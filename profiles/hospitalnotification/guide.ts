import { corePatient } from '../core/patient.js';
import type { Guide } from '../guide.js';
import { messagingProvenance } from '../messaging/provenance.js';
import { stayEncounter } from './encounter.js';
import { leavePeriodExtension } from './leave-period-extension.js';
import { hospitalNotificationHeader } from './message-header.js';
import { hospitalNotificationMessage } from './message.js';
import { reportOfAdmissionExtension } from './report-of-admission-extension.js';
import { reportRecipientExtension } from './report-recipient-extension.js';

export const hospitalNotificationGuide: Guide = {
  name: 'hospitalnotification',
  versions: { '3.0.2': { 'dk-core': '2.0.0', core: '2.0.0', messaging: '2.1.0', terminology: '1.1.1' } },
  profiles: [
    hospitalNotificationMessage,
    hospitalNotificationHeader,
    stayEncounter,
    leavePeriodExtension,
    reportOfAdmissionExtension,
    reportRecipientExtension,
  ],
  message: {
    bundle: hospitalNotificationMessage,
    entries: [hospitalNotificationHeader, messagingProvenance, stayEncounter, corePatient],
  },
};
