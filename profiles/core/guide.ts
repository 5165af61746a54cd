import type { Guide } from '../guide.js';
import { assignedIdentifier } from './assigned-identifier.js';
import { coreCareTeam } from './care-team.js';
import { contactExtension } from './contact-extension.js';
import { contactPoint } from './contact-point.js';
import { dateTimeExtension } from './date-time-extension.js';
import { coreDiagnosticReport } from './diagnostic-report.js';
import { ecprIdentifier } from './ecpr-identifier.js';
import { coreEncounter } from './encounter.js';
import { identifierExtension } from './identifier-extension.js';
import { lpr3Identifier } from './lpr3-identifier.js';
import { coreMedia } from './media.js';
import { coreObservation } from './observation.js';
import { coreOrganization } from './organization.js';
import { corePatient } from './patient.js';
import { practitionerExtension } from './practitioner-extension.js';
import { corePractitionerRole } from './practitioner-role.js';
import { corePractitioner } from './practitioner.js';
import { senderExtension } from './sender-extension.js';
import { valueAttachmentExtension } from './value-attachment-extension.js';

export const coreGuide: Guide = {
  name: 'core',
  versions: {
    '4.0.0': { 'dk-core': '3.5.0', terminology: '2.0.2' },
    '3.0.1': { 'dk-core': '3.4.0', terminology: '2.0.1' },
    '2.4.0': { 'dk-core': '3.2.0', terminology: '1.7.0' },
    '2.3.0': { 'dk-core': '2.2.0', terminology: '1.5.0' },
    '2.2.0': { 'dk-core': '2.0.0', terminology: '1.4.0' },
    '2.1.0': { 'dk-core': '2.0.0', terminology: '1.1.0' },
    '2.0.1': { 'dk-core': '2.0.0', terminology: '1.4.0' },
    '2.0.0': { 'dk-core': '2.0.0', terminology: '1.4.0' },
  },
  profiles: [
    corePatient,
    coreOrganization,
    corePractitioner,
    corePractitionerRole,
    coreCareTeam,
    coreEncounter,
    coreDiagnosticReport,
    coreObservation,
    coreMedia,
    assignedIdentifier,
    lpr3Identifier,
    ecprIdentifier,
    contactPoint,
    contactExtension,
    dateTimeExtension,
    identifierExtension,
    practitionerExtension,
    senderExtension,
    valueAttachmentExtension,
  ],
};
