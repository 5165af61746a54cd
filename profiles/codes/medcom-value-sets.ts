import { only, since, upTo } from '../versions.js';
import { codesOf, eachCodeOf, type ValueSetTable } from './list.js';
import { systems, valueSets } from './urls.js';

const stayActivities = `
  admit-emergency revise-admit-emergency cancel-admit-emergency
  admit-inpatient revise-admit-inpatient cancel-admit-inpatient
  start-leave-inpatient revise-start-leave-inpatient cancel-start-leave-inpatient
  end-leave-inpatient revise-end-leave-inpatient cancel-end-leave-inpatient
  discharge-emergency-home revise-discharge-emergency-home cancel-discharge-emergency-home
  discharge-inpatient-home revise-discharge-inpatient-home cancel-discharge-inpatient-home`;

const outcomeCodes = `
  MSG_ID_INVALID MSG_ID_TOO_LONG MSG_BAD_FORMAT MSG_BAD_SYNTAX MSG_DATE_FORMAT MSG_DUPLICATE_ID MSG_INVALID_ID
  MSG_JSON_OBJECT MSG_LOCAL_FAIL MSG_NO_MATCH MSG_NO_EXIST MSG_NO_SUMMARY MSG_PARAM_INVALID MSG_PARAM_NO_REPEAT
  MSG_PARAM_UNKNOWN MSG_RESOURCE_ID_MISMATCH MSG_RESOURCE_ID_MISSING MSG_RESOURCE_NOT_ALLOWED MSG_RESOURCE_REQUIRED
  MSG_RESOURCE_TYPE_MISMATCH MSG_TRANSACTION_DUPLICATE_ID MSG_TRANSACTION_MISSING_ID MSG_UNKNOWN_TYPE
  MSG_VERSION_AWARE MSG_VERSION_AWARE_CONFLICT MSG_VERSION_AWARE_URL MSG_WRONG_NS`;

const r4 = 'http://hl7.org/fhir/';

/** The value sets of MedCom's terminology that a profile or a rule names. */
export const medcomValueSets: ValueSetTable[] = [
  { url: valueSets.events, include: () => [eachCodeOf(systems.event)] },
  { url: valueSets.activities, include: () => [eachCodeOf(systems.activity)] },
  {
    url: valueSets.careCommunicationActivities,
    include: () => [
      codesOf(systems.activity, 'new-message reply-message forward-message'),
      upTo('1.5.0', codesOf(systems.activity, 'retract-message modified-message')),
    ],
  },
  {
    url: valueSets.hospitalNotificationActivities,
    versions: '..1.5.0',
    include: () => [codesOf(systems.activity, stayActivities)],
  },
  {
    url: valueSets.homeCareActivities,
    versions: '1.5.0..',
    include: () => [codesOf(systems.activity, 'new-message reply-message retract-message modified-message')],
  },
  { url: valueSets.categories, include: () => [codesOf(systems.category)] },
  { url: valueSets.priorities, include: () => [codesOf(`${r4}request-priority`, 'routine asap')] },
  {
    url: valueSets.attachmentTypes,
    include: () => [
      codesOf(systems.mimeType, 'application/pdf image/gif image/jpeg image/png image/tiff'),
      since('1.7.0', codesOf(systems.mimeType, 'image/bmp')),
    ],
  },
  {
    url: valueSets.practitionerRoles,
    include: () => [
      codesOf(systems.authorisedRole, 'ambulancebehandler laege osteopat'),
      eachCodeOf(systems.administrativeRole),
      since('1.7.0', codesOf(systems.nullFlavor, 'NAVU')),
    ],
  },
  { url: valueSets.oldEcprSystems, versions: '..1.5.0', include: () => [eachCodeOf(systems.oldEcprSystem)] },
  {
    url: valueSets.encounterClass,
    include: () => [
      // The codes below _ActEncounterCode.
      codesOf(systems.actCode, 'AMB EMER FLD HH IMP ACUTE NONAC PRENC SS VR'),
      upTo('1.7.0', codesOf(systems.actCode, 'OBSENC')),
      eachCodeOf(systems.encounterClass),
    ],
  },
  { url: valueSets.stayClasses, include: () => [codesOf(systems.actCode, 'EMER IMP')] },
  {
    url: valueSets.stayStatuses,
    include: () => [codesOf(`${r4}encounter-status`, 'in-progress onleave finished entered-in-error')],
  },
  {
    url: valueSets.issueDetails,
    include: () => [
      upTo('1.3.0', eachCodeOf(systems.issueDetail)),
      since('1.4.0', eachCodeOf(systems.acknowledgementError)),
      // These versions give a value set's URL as the system.
      only('1.4.0..1.5.0', codesOf(`${r4}ValueSet/operation-outcome`, `${outcomeCodes} MSG_RESOURCE_FAIL`)),
      since('1.7.0', codesOf(systems.operationOutcome, `${outcomeCodes} MSG_RESOURCE_ID_FAIL`)),
    ],
  },
  { url: valueSets.reportCodes, versions: '1.5.0..', include: () => [eachCodeOf(systems.reportCode)] },
  {
    url: valueSets.reportStatuses,
    versions: '1.5.0..',
    include: () => [codesOf(`${r4}diagnostic-report-status`, 'registered partial final corrected cancelled')],
  },
  {
    url: valueSets.observationStatuses,
    versions: '1.5.0..',
    include: () => [codesOf(`${r4}observation-status`, 'registered preliminary final corrected cancelled')],
  },
  {
    url: valueSets.interpretations,
    versions: '1.5.0..',
    include: () => [codesOf(systems.hl7Interpretation), eachCodeOf(systems.interpretation)],
  },
  { url: valueSets.npuCodes, versions: '2.0.1..', include: () => [codesOf(systems.npu)] },
  { url: valueSets.observationCodes, versions: '2.0.1..', include: () => [codesOf(systems.observationCode)] },
  { url: valueSets.definitionTypes, versions: '1.7.0..', include: () => [codesOf(systems.definitionType)] },
  { url: valueSets.definitionSystems, versions: '1.7.0..', include: () => [codesOf(systems.definitionSystem)] },
  { url: valueSets.usageContexts, versions: '1.7.0..', include: () => [codesOf(systems.usageContext)] },
];
