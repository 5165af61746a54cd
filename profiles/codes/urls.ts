import { baseProfilePrefix } from '../../fhir/canonical.js';

export const medcomBase = 'http://medcomfhir.dk/ig/';
export const dkCoreBase = 'http://hl7.dk/fhir/core/';
/** Where MedCom's terminology stood before 2023. Some published packages still point there. */
export const formerTerminologyBase = 'http://medcomfhir.dk/fhir/dk-medcom-terminology/';
export const r4Base = 'http://hl7.org/fhir/';
const hl7Terminology = 'http://terminology.hl7.org/CodeSystem/';

export function packageName(guide: string): string {
  return guide === 'dk-core' ? 'hl7.fhir.dk.core' : `medcom.fhir.dk.${guide}`;
}

const guideBases = new Map<string, string>([['dk-core', dkCoreBase]]);

/** Made once, since a string that is joined anew must be copied before it can be compared. */
export function guideBase(guide: string): string {
  let base = guideBases.get(guide);
  if (base === undefined) guideBases.set(guide, (base = `${medcomBase}${guide}/`));
  return base;
}

export function profileUrl(guide: string, id: string): string {
  return `${guideBase(guide)}StructureDefinition/${id}`;
}

export function codeSystemUrl(id: string): string {
  return `${medcomBase}terminology/CodeSystem/${id}`;
}

export function valueSetUrl(id: string): string {
  return `${medcomBase}terminology/ValueSet/${id}`;
}

export const systems = {
  cpr: 'urn:oid:1.2.208.176.1.2',
  xEcpr: 'urn:oid:1.2.208.176.1.6.1.1',
  /** The general one. Each region has its own below it. */
  dEcpr: 'urn:oid:1.2.208.176.1.6.1.3',
  /** Up to core 2.3.0, whose value set lists this code where a URI belongs. */
  oldEcpr: 'nationalEcprregister',
  sor: 'urn:oid:1.2.208.176.1.1',
  gln: 'https://www.gs1.org/gln',
  glnSince350: 'http://www.gs1.org/gln',
  cvr: 'http://cvr.dk',
  cvrOid: 'urn:oid:2.16.840.1.113883.2.24.1.1',
  kombit: 'https://kombit.dk/sts/organisation',
  yder: 'urn:oid:1.2.208.176.1.4',
  producer: codeSystemUrl('MedComProducentID'),
  authorization: 'https://autregweb.sst.dk',
  lpr3: 'https://www.esundhed.dk/Registre/Landspatientregisteret',

  municipality: `${dkCoreBase}CodeSystem/dk-core-municipality-codes`,
  greenlandMunicipality: `${dkCoreBase}CodeSystem/dk-core-municipality-codes-greenland`,
  region: `${dkCoreBase}CodeSystem/dk-core-regional-subdivision-codes`,
  professionGroup: `${dkCoreBase}CodeSystem/DkCoreProfessionGroupCodes`,
  maritalStatus: `${dkCoreBase}CodeSystem/dk-marital-status`,
  relationship: `${dkCoreBase}CodeSystem/dk-relatedperson-relationshipcodes`,
  dEcprSystem: `${dkCoreBase}CodeSystem/dk-core-d-ecpr-codes`,

  event: codeSystemUrl('medcom-messaging-eventCodes'),
  activity: codeSystemUrl('medcom-messaging-activityCodes'),
  destinationUse: codeSystemUrl('medcom-messaging-destinationUse'),

  cancellationReason: codeSystemUrl('medcom-messaging-cancellation-reason'),
  authorisedRole: codeSystemUrl('medcom-core-PractitionerRolesAutorisationsregistret'),
  administrativeRole: codeSystemUrl('medcom-core-PractitionerRolesSKSadministrativ'),
  oldEcprSystem: codeSystemUrl('medcom-core-ecpr-codes'),
  encounterClass: codeSystemUrl('medcom-core-encounter-act-codes'),

  reportCode: codeSystemUrl('MedComDiagnosticReportCodes'),
  interpretation: codeSystemUrl('medcom-core-interpretation-codes'),
  observationCode: codeSystemUrl('medcom-observation-codes'),
  definitionType: codeSystemUrl('medcom-message-definition-type'),
  definitionSystem: codeSystemUrl('medcom-messagedefinition-identifer-system'),

  npu: 'urn:oid:1.2.208.176.2.1',
  npuSince350: 'http://npu-terminology.org',
  sks: 'urn:oid:1.2.208.176.2.4',
  ieee: 'urn:iso:std:iso:11073:10101',
  loinc: 'http://loinc.org',
  snomed: 'http://snomed.info/sct',
  ucum: 'http://unitsofmeasure.org',
  mimeType: 'urn:ietf:bcp:13',
  actCode: `${hl7Terminology}v3-ActCode`,
  confidentiality: `${hl7Terminology}v3-Confidentiality`,
  hl7Interpretation: `${hl7Terminology}v3-ObservationInterpretation`,
  hl7MaritalStatus: `${hl7Terminology}v3-MaritalStatus`,
  nullFlavor: `${hl7Terminology}v3-NullFlavor`,
  operationOutcome: `${hl7Terminology}operation-outcome`,
  roleCode: `${hl7Terminology}v3-RoleCode`,
  usageContext: `${hl7Terminology}usage-context-type`,
} as const;

export const valueSets = {
  municipalities: `${dkCoreBase}ValueSet/dk-core-MunicipalityCodes`,
  regions: `${dkCoreBase}ValueSet/dk-core-RegionalSubDivisionCodes`,
  professionGroups: `${dkCoreBase}ValueSet/DkCoreProfessionGroupValueSet`,
  maritalStatuses: `${dkCoreBase}ValueSet/dk-marital-status`,
  relationships: `${dkCoreBase}ValueSet/dk-core-RelatedPersonRelationshipTypes`,
  contactRelationships: `${dkCoreBase}ValueSet/extended-patient-contactrelationship`,
  dEcprSystems: `${dkCoreBase}ValueSet/DkCoreDeCPRValueSet`,
  techniques: `${dkCoreBase}ValueSet/TechniqesSCTCodes`,

  events: valueSetUrl('medcom-messaging-messageTypes'),
  activities: valueSetUrl('medcom-messaging-activityCodes'),

  attachmentTypes: valueSetUrl('medcom-core-attachmentMimeTypes'),
  practitionerRoles: valueSetUrl('medcom-core-PractitionerRoles'),
  oldEcprSystems: valueSetUrl('medcom-core-ecpr-values'),
  encounterClass: valueSetUrl('medcom-core-encounter-class'),

  reportCodes: valueSetUrl('MedComDiagnosticReportCodesValueset'),
  reportStatuses: valueSetUrl('medcom-corediagnosticreport-status'),
  observationStatuses: valueSetUrl('medcom-core-observation-status'),
  interpretations: valueSetUrl('medcom-core-interpreation-valueset'),
  npuCodes: valueSetUrl('npu-observation-codes-valueset'),
  observationCodes: valueSetUrl('medcom-observation-valueset'),
  definitionTypes: valueSetUrl('medcom-message-definition-type-valueset'),
  definitionSystems: valueSetUrl('medcom-messagedefinition-identifer-system-valueset'),
  usageContexts: valueSetUrl('medcom-messagedefinition-use-context-code-valueset'),
} as const;

export const extensionUrls = {
  destinationUse: profileUrl('messaging', 'medcom-messaging-destinationUseExtension'),
  date: profileUrl('core', 'medcom-core-datetime-extension'),
  author: profileUrl('core', 'medcom-core-practitioner-extension'),
  authorContact: profileUrl('core', 'medcom-core-contact-extension'),
  identifier: profileUrl('core', 'medcom-core-identifier-extension'),
  sender: profileUrl('core', 'medcom-core-sender-extension'),

  municipality: profileUrl('dk-core', 'dk-core-municipalityCodes'),
  dataAbsentReason: `${baseProfilePrefix}data-absent-reason`,
  officialAddress: `${baseProfilePrefix}address-official`,
} as const;
