import {
  boundTo,
  bundled,
  called,
  type Fact,
  inNarrative,
  mustSupport,
  ofType,
  type ProfileTable,
  refersTo,
} from '../catalogue/table.js';
import { since } from '../catalogue/versions.js';
import { systems, valueSets } from '../codes/urls.js';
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
