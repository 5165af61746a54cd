import { type CodeLists, codesOf } from '../codes/list.js';
import { medcomBase, systems, valueSetUrl } from '../codes/urls.js';

export const reportEvent = 'homecareobservation-message';

export const reportUrls = {
  activities: valueSetUrl('medcom-HomeCareObservation-messagingActivities'),
  /** What `MessageHeader.definition` holds. */
  definition: `${medcomBase}messagedefinitions/MessageDefinition/MedComHomeCareObservationMessageDefinition|1.1`,
} as const;

export const reportCodes: CodeLists = {
  codeSystems: [
    { url: systems.reportCode, versions: '1.5.0..', codes: () => [{ HomeCareReport: 'HomeCareDiagnosticReport' }] },
  ],
  valueSets: [
    {
      url: reportUrls.activities,
      versions: '1.5.0..',
      include: () => [codesOf(systems.activity, 'new-message reply-message retract-message modified-message')],
    },
  ],
};
