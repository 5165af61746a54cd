import type { Guide } from '../guide.js';
import { messagingProvenance } from '../messaging/provenance.js';
import { acknowledgementHeader } from './message-header.js';
import { acknowledgementMessage } from './message.js';
import { acknowledgementOutcome } from './operation-outcome.js';

export const acknowledgementGuide: Guide = {
  name: 'acknowledgement',
  versions: { '2.0.3': { 'dk-core': '2.0.0', core: '2.0.1', messaging: '2.1.0', terminology: '1.4.0' } },
  profiles: [acknowledgementMessage, acknowledgementHeader, acknowledgementOutcome],
  message: {
    bundle: acknowledgementMessage,
    entries: [acknowledgementHeader, messagingProvenance, acknowledgementOutcome],
  },
};
