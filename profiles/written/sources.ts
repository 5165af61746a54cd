const governance = 'https://medcomdk.github.io/MedCom-FHIR-Communication/assets/documents';
const guides = 'https://medcomfhir.dk/ig';

/** The pages that state the written rules. */
export const sources = {
  general: 'https://medcomdk.github.io/MedComLandingPage/assets/documents/GeneralGovernanceFHIRStandards.html',
  network: `${governance}/030_Governance-for-Network-Layer.html`,
  reliableEnvelopes: `${governance}/032_Reliable_Messaging-VANSEnvelope.html`,
  exchange: `${governance}/040_Governance4FHIR-Messaging.html`,
  reliableMessaging: `${governance}/043_Reliable_Messaging-FHIR.html`,
  messages: `${governance}/050_Governance-for-MedCom-FHIR-Messages.html`,
  identifiers: `${governance}/052.2_MessageHeader_Identifiers_Timestamps.html`,
  episodeOfCare: `${governance}/080_Governance-for-episode-of-care-identifiers.html`,
  envelope: `${governance}/FHIRMessages_NetworkEnvelopes_EN.html`,
  threads: `${governance}/governance-for-careCommunication.html`,
  acknowledgement: `${governance}/governance-for-acknowledgement.html`,
  patient: `${guides}/core/2.2.0/StructureDefinition-medcom-core-patient.html`,
  assignedIdentifier: `${guides}/core/StructureDefinition-medcom-assigned-identifier.html`,
  contact: `${guides}/core/StructureDefinition-medcom-core-contact-extension.html`,
  diagnosticReport: `${guides}/core/StructureDefinition-medcom-core-diagnosticreport.html`,
  header: `${guides}/messaging/StructureDefinition-medcom-messaging-messageHeader.html`,
  provenance: `${guides}/messaging/StructureDefinition-medcom-messaging-provenance.html`,
  careCommunication: `${guides}/carecommunication/StructureDefinition-medcom-careCommunication-message.html`,
  careCommunicationHeader: `${guides}/carecommunication/StructureDefinition-medcom-careCommunication-messageHeader.html`,
  careCommunicationProvenance: `${guides}/carecommunication/StructureDefinition-medcom-careCommunication-provenance.html`,
  communication: `${guides}/carecommunication/StructureDefinition-medcom-careCommunication-communication.html`,
  acknowledgementHeader: `${guides}/acknowledgement/StructureDefinition-medcom-messaging-acknowledgementHeader.html`,
  hospitalNotification: `${guides}/hospitalnotification/3.0.2/index.html`,
  notificationHeader: `${guides}/hospitalnotification/StructureDefinition-medcom-hospitalNotification-messageHeader.html`,
  notificationEncounter: `${guides}/hospitalnotification/StructureDefinition-medcom-hospitalNotification-encounter.html`,
  notificationCodes:
    'https://medcomdk.github.io/dk-medcom-hospitalnotification/assets/documents/Overview-HospitalNotification-codes-FHIR.html',
  homeCare: `${guides}/homecareobservation/1.2.1/index.html`,
} as const;
