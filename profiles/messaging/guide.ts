import { strings } from '../../fhir/select.js';
import { upTo } from '../catalogue/versions.js';
import { coreRules } from '../core/written-rules.js';
import type { Guide } from '../standard.js';
import { deceasedOnly, generalManualRules, messagingManualRules, refusedConsent } from '../written/manual.js';
import { narrativeRules } from '../written/narrative/rules.js';
import type { WrittenRule } from '../written/rule.js';
import { reuseRules } from './across/rules.js';
import { fhirMessageDefinition, messageDefinition } from './message-definition.js';
import { destinationUseExtension, messagingHeader } from './message-header.js';
import { messagingMessage, messagingProvenance } from './message.js';
import { messagingOrganization, producerOrganization, requesterOrganization } from './organizations.js';
import { bundleId, copyReceiver, sourceEndpoint } from './written/identity.js';
import { legacyReference, provenanceHistory, provenanceRules } from './written/provenance.js';
import { messageSize } from './written/size.js';

/** The written rules that hold for every message. */
export const messageRules: WrittenRule[] = [
  bundleId,
  sourceEndpoint,
  messageSize,
  ...provenanceRules,
  ...narrativeRules,
  ...reuseRules,
];

export const messagingGuide: Guide = {
  name: 'messaging',
  versions: {
    '4.0.3': [{ 'dk-core': '3.4.0', core: '3.0.1' }, 'source'],
    '4.0.2': [{ 'dk-core': '3.4.0', core: '3.0.1' }, '2026-02-13'],
    '3.0.0': [{ 'dk-core': '3.2.0', core: '2.4.0' }],
    '2.2.2': [{ 'dk-core': '3.2.0', core: '2.4.0' }],
    '2.2.0': [{ 'dk-core': '3.2.0', core: '2.4.0' }, '2024-06-28'],
    '2.1.0': [{ 'dk-core': '2.0.0', core: '2.3.0' }, '2023-10-31'],
    '2.0.0': [{ 'dk-core': '2.0.0', core: '2.0.0' }],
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
  vacuousInvariants: ['medcom-messaging-3', upTo('2.1.0', 'medcom-messaging-1')],
  writtenRules: [...messageRules, provenanceHistory, ...coreRules, copyReceiver, legacyReference],
  manualRules: [...generalManualRules, deceasedOnly, refusedConsent, ...messagingManualRules],
  versionSigns({ root }) {
    const isRelative = strings(root.entry, 'fullUrl').some((url) => !url.includes(':'));
    const evidence = 'its fullUrls are relative, as only guides from before 2024 have them';
    return isRelative ? [{ range: '2.1.0', weight: 1, evidence }] : [];
  },
  message: { event: 'empty-message', bundle: messagingMessage, entries: [messagingHeader, messagingProvenance] },
};
