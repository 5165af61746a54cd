import type { FileRule } from '../rule.js';
import { acknowledgementRules } from './acknowledgement.js';
import { attachmentRules } from './attachments.js';
import { careCommunicationRules } from './care-communication.js';
import { homeCareRules } from './home-care.js';
import { hospitalNotificationRules } from './hospital-notification.js';
import { identityRules } from './identity.js';
import { intentRules } from './intent.js';
import { narrativeRules } from './narrative.js';
import { provenanceRules } from './provenance.js';
import { segmentRules } from './segments.js';
import { sizeRule } from './size.js';

export const fileRules: FileRule[] = [
  ...identityRules,
  sizeRule,
  ...provenanceRules,
  ...intentRules,
  ...careCommunicationRules,
  ...segmentRules,
  ...attachmentRules,
  ...acknowledgementRules,
  ...hospitalNotificationRules,
  ...homeCareRules,
  ...narrativeRules,
];
