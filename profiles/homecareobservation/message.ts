import { entryResources, firstString } from '../../fhir/select.js';
import { isObject } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { bundled, called, hints, pattern, type ProfileTable, refersTo } from '../catalogue/table.js';
import { systems } from '../codes/urls.js';
import { firstEntryFollows } from '../invariants/bundle.js';
import { namesMessageDefinition } from '../invariants/identifiers.js';
import { onObject, violation } from '../invariants/predicate.js';
import { messagingHeader, noCopies } from '../messaging/message-header.js';
import { messagingMessage } from '../messaging/message.js';
import { producerOrganization, requesterOrganization } from '../messaging/organizations.js';
import { reportEvent, reportUrls } from './codes.js';
import { homeCareReport } from './diagnostic-report.js';

export const homeCareHeader: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecareobservation-messageheader',
  name: 'MedComHomeCareObservationMessageHeader',
  type: 'MessageHeader',
  parent: messagingHeader,
  rows: () => ({
    'event[x]': [pattern({ system: systems.event, code: reportEvent })],
    'destination:primary.receiver': [bundled(requesterOrganization)],
    'destination:cc': noCopies(),
    sender: [bundled(producerOrganization)],
    focus: [refersTo(homeCareReport), called("the header's focus")],
    definition: [
      '1..',
      namesMessageDefinition('medcom-hcobs-definition-url', reportUrls.definition),
      hints({ min: `Set it to "${reportUrls.definition}".` }),
    ],
  }),
};

const homeCareActivities = onObject(
  {
    key: 'medcom-homecareObsMessage-2',
    summary: "Every Provenance's activity is one of HomeCareObservation's own.",
    fix: `Use "new-message", "reply-message", "modified-message" or "retract-message", from ${systems.activity}.`,
  },
  (bundle, context) => {
    for (const record of entryResources(bundle, 'Provenance')) {
      const { activity } = record;
      if (isObject(activity) && context.memberOf(activity, reportUrls.activities)) continue;
      const code = firstString(activity, 'coding', 'code');
      const text = code === undefined ? 'The Provenance has no coded activity.' : `The activity is ${quote(code)}.`;
      return violation(text, record, 'activity');
    }
    return true;
  },
);

export const homeCareMessage: ProfileTable = {
  guide: 'homecareobservation',
  id: 'medcom-homecareobservation-message',
  name: 'MedComHomeCareObservationMessage',
  type: 'Bundle',
  parent: messagingMessage,
  rows: () => ({ $this: [firstEntryFollows('medcom-homecareObsMessage-1', homeCareHeader), homeCareActivities] }),
};
