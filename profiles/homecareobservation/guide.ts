import { strings } from '../../fhir/select.js';
import { profileUrl } from '../codes/urls.js';
import { coreMedia } from '../core/observation.js';
import { corePatient } from '../core/patient.js';
import { patientRules } from '../core/written-rules.js';
import { messageRules } from '../messaging/guide.js';
import { messagingProvenance } from '../messaging/message.js';
import { provenanceHistory } from '../messaging/written/provenance.js';
import type { Standard } from '../standard.js';
import { deceasedOnly, generalManualRules, messagingManualRules, refusedConsent } from '../written/manual.js';
import { narrativeAttachment } from '../written/narrative/rules.js';
import { uuidVersion4 } from '../written/patterns.js';
import { reportCodes, reportEvent } from './codes.js';
import { homeCareHeader, homeCareMessage, homeCareObservation, homeCareReport } from './profiles.js';
import { readReport } from './reading.js';
import { corrections, homeCareRules, sbdhEnvelope } from './written-rules.js';

const under = { 'dk-core': '3.4.0', core: '2.4.0', messaging: '3.0.0', terminology: '2.0.2' };

export const homeCareObservationGuide: Standard = {
  name: 'homecareobservation',
  title: 'HomeCareObservation',
  danishTitle: 'Kommunale prøvesvar',
  versions: { '1.2.2': [under, 'source'], '1.2.1': [under, '2025-12-19'] },
  profiles: [homeCareMessage, homeCareHeader, homeCareReport, homeCareObservation],
  codes: reportCodes,
  writtenRules: [
    ...messageRules,
    provenanceHistory,
    ...patientRules,
    uuidVersion4,
    narrativeAttachment,
    ...homeCareRules,
  ],
  manualRules: [
    ...generalManualRules,
    deceasedOnly,
    refusedConsent,
    ...messagingManualRules,
    sbdhEnvelope,
    corrections,
  ],
  versionSigns({ root, header }) {
    const firstProfile = profileUrl('homecareobservation', 'medcom-homecare-message');
    const isFirst = header?.definition === undefined && strings(root.meta, 'profile').includes(firstProfile);
    return isFirst ? [{ range: '1.0.0', weight: 1, evidence: 'the Bundle declares medcom-homecare-message' }] : [];
  },
  recognisedVersions: ['1.0.0'],
  message: {
    event: reportEvent,
    focus: 'DiagnosticReport',
    keepsHeaderId: true,
    definitionHasVersion: true,
    read: readReport,
    bundle: homeCareMessage,
    entries: [homeCareHeader, messagingProvenance, homeCareReport, homeCareObservation, coreMedia, corePatient],
  },
};
