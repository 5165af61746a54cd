import { only, since, upTo } from '../catalogue/versions.js';
import { coreEncounter, corePatient } from '../core/patient.js';
import { patientRules } from '../core/written-rules.js';
import { messageRules } from '../messaging/guide.js';
import { messagingProvenance } from '../messaging/message.js';
import { copyReceiver, episodeIdentifier, resourceIds } from '../messaging/written/identity.js';
import { legacyReference, ownActivity, provenanceHistory } from '../messaging/written/provenance.js';
import type { Standard } from '../standard.js';
import { deceasedOnly, generalManualRules, messagingManualRules } from '../written/manual.js';
import { narrativeAttachment } from '../written/narrative/rules.js';
import { plainPhoneNumber, uuidVersion4, wholeDefinition } from '../written/patterns.js';
import { letterCodes, letterEvent, letterPages, letterUrls } from './codes.js';
import { careCommunication } from './communication.js';
import { letterVersionSigns } from './detection.js';
import { careCommunicationHeader, careCommunicationProvenance } from './header-and-provenance.js';
import { careCommunicationMessage } from './message.js';
import {
  attachmentIdentifier,
  ownAuthorExtension,
  ownContactExtension,
  ownDateTimeExtension,
  ownIdentifierExtension,
  ownSenderExtension,
} from './own-extensions.js';
import { readLetter } from './reading.js';
import { attachmentRules } from './written/attachments.js';
import { legacyReply, letterManualRules, letterRules } from './written/letter.js';
import { segmentRules } from './written/segments.js';
import { threadRules } from './written/threads.js';

const under5 = { 'dk-core': '3.4.0', core: '3.0.1', messaging: '4.0.2', terminology: '2.0.1' };

export const careCommunicationGuide: Standard = {
  name: 'carecommunication',
  title: 'CareCommunication',
  danishTitle: 'Korrespondancemeddelelse',
  versions: {
    '5.0.4': [under5, 'source'],
    '5.0.3': [under5, 'source'],
    '5.0.2': [under5, '2026-02-13'],
    '4.0.3': [{ 'dk-core': '3.2.0', core: '2.4.0', messaging: '2.2.2', terminology: '1.7.0' }, '2025-05-23'],
    '2.1.0': [{ 'dk-core': '2.0.0', core: '2.1.0', messaging: '2.0.0', terminology: '1.3.0' }, '2023-04-14'],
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
  codes: letterCodes,
  vacuousInvariants: [upTo('2.1.0', 'medcom-careCommunication-1', 'medcom-careCommunication-3')],
  writtenRules: [
    ...messageRules,
    only('4.0.0..4.99.99', resourceIds(letterPages.message)),
    upTo('2.1.0', copyReceiver),
    ...patientRules,
    episodeIdentifier,
    provenanceHistory,
    legacyReference,
    since('5.0.0', legacyReply),
    uuidVersion4,
    plainPhoneNumber('medcom-carecommunication-authorcontact'),
    upTo(
      '5.0.2',
      wholeDefinition('medcom-carecommunication-definition-url', letterUrls.definition5, letterPages.header),
    ),
    upTo('2.1.0', ownActivity('CareCommunication', letterUrls.activities, letterPages.message)),
    ...letterRules,
    since('4.0.0', ...segmentRules),
    ...attachmentRules,
    narrativeAttachment,
    ...threadRules,
  ],
  manualRules: [...generalManualRules, deceasedOnly, ...messagingManualRules, ...letterManualRules],
  versionSigns: letterVersionSigns,
  recognisedVersions: ['3.0.0'],
  message: {
    event: letterEvent,
    focus: 'Communication',
    definitionHasVersion: true,
    roleAsText: '5.0.0..',
    envelope: {
      type: 'MCM:FDIS91',
      postfixes: ({ content }) => content.categories?.slice(0, 1) ?? [],
      shortVersion: '5.0.0..',
    },
    read: readLetter,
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
