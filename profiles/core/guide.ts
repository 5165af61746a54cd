import type { Guide } from '../standard.js';
import { deceasedOnly, generalManualRules, refusedConsent } from '../written/manual.js';
import { narrativeRules } from '../written/narrative/rules.js';
import {
  contactExtension,
  contactPoint,
  dateTimeExtension,
  identifierExtension,
  practitionerExtension,
  senderExtension,
  valueAttachmentExtension,
} from './extensions.js';
import { assignedIdentifier, ecprIdentifier, lpr3Identifier } from './identifiers.js';
import { coreDiagnosticReport, coreMedia, coreObservation } from './observation.js';
import { coreEncounter, corePatient } from './patient.js';
import { coreCareTeam, coreOrganization, corePractitioner, corePractitionerRole } from './providers.js';
import { coreRules } from './written-rules.js';

export const coreGuide: Guide = {
  name: 'core',
  versions: {
    '4.0.1': [{ 'dk-core': '3.5.0', terminology: '2.0.2' }, 'source'],
    '4.0.0': [{ 'dk-core': '3.5.0', terminology: '2.0.2' }, '2026-01-13'],
    '3.0.1': [{ 'dk-core': '3.4.0', terminology: '2.0.1' }, '2025-10-29'],
    '2.4.0': [{ 'dk-core': '3.2.0', terminology: '1.7.0' }, '2024-06-27'],
    '2.3.0': [{ 'dk-core': '2.2.0', terminology: '1.5.0' }, '2023-10-31'],
    '2.2.0': [{ 'dk-core': '2.0.0', terminology: '1.4.0' }, '2023-10-04'],
    '2.1.0': [{ 'dk-core': '2.0.0', terminology: '1.1.0' }],
    '2.0.1': [{ 'dk-core': '2.0.0', terminology: '1.4.0' }],
    '2.0.0': [{ 'dk-core': '2.0.0', terminology: '1.4.0' }],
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
  writtenRules: [...coreRules, ...narrativeRules],
  manualRules: [...generalManualRules, deceasedOnly, refusedConsent],
};
