import { entryResources, firstString } from '../../fhir/select.js';
import { isObject } from '../../fhir/value.js';
import { quote } from '../../fhir/wording.js';
import { systems, valueSets } from '../codes/urls.js';
import { firstEntryFollows } from '../invariants/bundle.js';
import { onObject, violation } from '../invariants/predicate.js';
import { messagingMessage } from '../messaging/message.js';
import type { ProfileTable } from '../table.js';
import { homeCareHeader } from './message-header.js';

const homeCareActivities = onObject(
  {
    key: 'medcom-homecareObsMessage-2',
    summary: "Every Provenance's activity is one of HomeCareObservation's own.",
    fix: `Use "new-message", "reply-message", "modified-message" or "retract-message", from ${systems.activity}.`,
  },
  (bundle, context) => {
    for (const record of entryResources(bundle, 'Provenance')) {
      const { activity } = record;
      if (isObject(activity) && context.memberOf(activity, valueSets.homeCareActivities)) continue;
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
