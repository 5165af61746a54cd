import { entryResources } from '../../fhir/select.js';
import {
  boundTo,
  bundled,
  called,
  type Fact,
  inNarrative,
  mustSupport,
  ofType,
  pattern,
  type ProfileTable,
  refersTo,
} from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { systems, valueSets } from '../codes/urls.js';
import { firstEntryFollows, headerStatement } from '../invariants/bundle.js';
import { neverBroken, onObject, violation } from '../invariants/predicate.js';
import { messagingHeader } from './message-header.js';
import { messagingOrganization } from './organizations.js';

export const messagingProvenance: ProfileTable = {
  guide: 'messaging',
  id: 'medcom-messaging-provenance',
  name: 'MedComMessagingProvenance',
  type: 'Provenance',
  rows: () => {
    const shown = since<Fact>('4.0.2', inNarrative);
    return {
      id: [since('4.0.2', mustSupport), shown],
      text: [mustSupport],
      'text.status': [since('4.0.2', mustSupport)],
      'text.div': [since('4.0.2', mustSupport)],
      target: [
        '..1',
        refersTo(messagingHeader),
        mustSupport,
        shown,
        called("a Provenance's target", {
          max: 'Give each message a Provenance of its own.',
          target: 'Refer to the header of the message that the Provenance is about.',
        }),
      ],
      'occurred[x]': [
        '1..',
        ofType('dateTime'),
        since('4.0.2', mustSupport),
        called("a Provenance's time of occurrence", { min: 'Add occurredDateTime, with the time of sending.' }),
      ],
      'occurred[x]:occurredDateTime': [mustSupport, shown, called("a Provenance's time of occurrence")],
      recorded: [mustSupport, called("a Provenance's time of recording")],
      activity: [
        '1..',
        mustSupport,
        boundTo(valueSets.activities),
        called("a Provenance's activity", {
          min: `Add a coding from ${systems.activity} that says what the message does.`,
        }),
      ],
      'activity.coding': ['1..', since('4.0.2', '..1'), mustSupport, called("the coding of a Provenance's activity")],
      'activity.coding.system': [
        since(
          '4.0.2',
          '1..',
          mustSupport,
          called("the system of a Provenance's activity", { min: `Set it to "${systems.activity}".` }),
        ),
      ],
      'activity.coding.code': ['1..', mustSupport, shown, called("the code of a Provenance's activity")],
      agent: [mustSupport, called("a Provenance's agent")],
      'agent.who': [bundled(messagingOrganization), mustSupport, shown, called("a Provenance's sending organisation")],
      entity: [mustSupport, called("a Provenance's entity")],
      'entity.role': [mustSupport, shown, called("the role of a Provenance's entity")],
      'entity.what': [mustSupport, called("what a Provenance's entity names")],
      'entity.what.reference': [mustSupport, shown, called("the reference of a Provenance's entity")],
      'entity.what.identifier': [mustSupport, shown, called("the identifier of a Provenance's entity")],
    };
  },
};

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
