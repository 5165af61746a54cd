import { entryResources } from '../../fhir/select.js';
import { called, mustSupport, pattern, type ProfileTable } from '../catalogue/table.js';
import { only, upTo } from '../catalogue/versions.js';
import { firstEntryFollows, headerStatement } from '../invariants/bundle.js';
import { neverBroken, onObject, violation } from '../invariants/predicate.js';
import { messagingHeader } from './message-header.js';
import { messagingProvenance } from './provenance.js';

const hasProvenance = onObject(
  {
    key: 'medcom-messaging-2',
    summary: 'A message holds at least one Provenance.',
    fix: "Add a Provenance that targets this message's header and says who sent it, when, and why.",
  },
  (bundle) =>
    entryResources(bundle, 'Provenance').length > 0 || violation('The message holds no Provenance.', bundle, 'entry'),
);

const provenancesConform = neverBroken({
  key: 'medcom-messaging-3',
  summary: `Every Provenance follows ${messagingProvenance.name}.`,
  fix: 'Correct the faults that are reported in the Provenance.',
});

export const messagingMessage: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-messaging-message',
  name: 'MedComMessagingMessage',
  type: 'Bundle',
  rows: () => ({
    $this: [
      upTo('2.1.0', neverBroken(headerStatement('medcom-messaging-1', messagingHeader))),
      only('2.2.0..3.0.0', firstEntryFollows('medcom-messaging-1', messagingHeader)),
      hasProvenance,
      upTo('2.1.0', provenancesConform),
    ],
    id: [
      '1..',
      mustSupport,
      called("the Bundle's id", { min: 'Give the Bundle a new UUID as its id, at every sending.' }),
    ],
    type: [pattern('message'), mustSupport, called("the Bundle's type")],
    timestamp: [
      '1..',
      mustSupport,
      called("the Bundle's timestamp", { min: 'Add the time when the message was made, with seconds and a zone.' }),
    ],
    entry: [mustSupport],
    'entry.resource': [mustSupport, called("an entry's resource")],
  }),
};
