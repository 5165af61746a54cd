import { type CodeLists, codesOf } from '../codes/list.js';
import { profileUrl, r4Base, systems, valueSetUrl } from '../codes/urls.js';

export const stayEvent = 'hospital-notification-message';

export const stayUrls = {
  /** Under `https`, as the terminology of 3.0.2 has it. */
  activities: 'https://medcomfhir.dk/ig/terminology/ValueSet/medcom-hospitalNotification-messageActivities',
  classes: valueSetUrl('medcom-hospitalNotification-encounterClass'),
  statuses: valueSetUrl('medcom-hospitalNotification-encounterStatus'),
  leavePeriod: profileUrl('hospitalnotification', 'medcom-hospitalnotifiation-leave-period-extension'),
  reportOfAdmission: profileUrl('hospitalnotification', 'medcom-messaging-reportOfAdmissionExtension'),
  reportOfAdmissionRecipient: profileUrl(
    'hospitalnotification',
    'medcom-messaging-reportOfAdmissionRecipientExtension',
  ),
} as const;

const stayActivities = `
  admit-emergency revise-admit-emergency cancel-admit-emergency
  admit-inpatient revise-admit-inpatient cancel-admit-inpatient
  start-leave-inpatient revise-start-leave-inpatient cancel-start-leave-inpatient
  end-leave-inpatient revise-end-leave-inpatient cancel-end-leave-inpatient
  discharge-emergency-home revise-discharge-emergency-home cancel-discharge-emergency-home
  discharge-inpatient-home revise-discharge-inpatient-home cancel-discharge-inpatient-home`;

export const stayCodes: CodeLists = {
  codeSystems: [],
  valueSets: [
    { url: stayUrls.activities, versions: '..1.5.0', include: () => [codesOf(systems.activity, stayActivities)] },
    { url: stayUrls.classes, include: () => [codesOf(systems.actCode, 'EMER IMP')] },
    {
      url: stayUrls.statuses,
      include: () => [codesOf(`${r4Base}encounter-status`, 'in-progress onleave finished entered-in-error')],
    },
  ],
};
