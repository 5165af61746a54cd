import { strings } from '../../fhir/select.js';
import { messageRules } from '../messaging/guide.js';
import { messagingProvenance } from '../messaging/message.js';
import type { Standard } from '../standard.js';
import { generalManualRules, messagingManualRules } from '../written/manual.js';
import { answerCodes, answerEvent } from './codes.js';
import { acknowledgementHeader, acknowledgementMessage, acknowledgementOutcome } from './profiles.js';
import { acknowledgementRules, answerChanged, answerParties, answerQuote } from './written-rules.js';

export const acknowledgementGuide: Standard = {
  name: 'acknowledgement',
  title: 'Acknowledgement',
  danishTitle: 'Kvittering',
  versions: {
    '2.0.3': [{ 'dk-core': '2.0.0', core: '2.0.1', messaging: '2.1.0', terminology: '1.4.0' }, '2026-02-05'],
  },
  profiles: [acknowledgementMessage, acknowledgementHeader, acknowledgementOutcome],
  codes: answerCodes,
  writtenRules: [...messageRules, ...acknowledgementRules, answerChanged, answerParties, answerQuote],
  manualRules: [...generalManualRules, ...messagingManualRules],
  message: {
    event: answerEvent,
    isAnswer: true,
    envelope: { type: 'MCM:FCTL', postfixes: ({ response }) => strings(response.code) },
    bundle: acknowledgementMessage,
    entries: [acknowledgementHeader, messagingProvenance, acknowledgementOutcome],
  },
};
