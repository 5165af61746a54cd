export const governancePages = 'https://medcomdk.github.io/MedCom-FHIR-Communication/assets/documents';
export const guidePages = 'https://medcomfhir.dk/ig';

/** The pages that state the written rules which several standards share. */
export const sources = {
  general: 'https://medcomdk.github.io/MedComLandingPage/assets/documents/GeneralGovernanceFHIRStandards.html',
  network: `${governancePages}/030_Governance-for-Network-Layer.html`,
  reliableEnvelopes: `${governancePages}/032_Reliable_Messaging-VANSEnvelope.html`,
  exchange: `${governancePages}/040_Governance4FHIR-Messaging.html`,
  reliableMessaging: `${governancePages}/043_Reliable_Messaging-FHIR.html`,
  messages: `${governancePages}/050_Governance-for-MedCom-FHIR-Messages.html`,
  identifiers: `${governancePages}/052.2_MessageHeader_Identifiers_Timestamps.html`,
  episodeOfCare: `${governancePages}/080_Governance-for-episode-of-care-identifiers.html`,
  envelope: `${governancePages}/FHIRMessages_NetworkEnvelopes_EN.html`,

  patient: `${guidePages}/core/2.2.0/StructureDefinition-medcom-core-patient.html`,
  assignedIdentifier: `${guidePages}/core/StructureDefinition-medcom-assigned-identifier.html`,
  contact: `${guidePages}/core/StructureDefinition-medcom-core-contact-extension.html`,
  diagnosticReport: `${guidePages}/core/StructureDefinition-medcom-core-diagnosticreport.html`,
  header: `${guidePages}/messaging/StructureDefinition-medcom-messaging-messageHeader.html`,
  provenance: `${guidePages}/messaging/StructureDefinition-medcom-messaging-provenance.html`,
} as const;
