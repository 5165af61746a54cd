import { bundled, called, hints, inNarrative, mustSupport, type ProfileTable, refersTo } from '../catalogue/table.js';
import { upTo } from '../catalogue/versions.js';
import { coreObservation } from '../core/observation.js';
import { corePatient } from '../core/patient.js';
import { coreCareTeam, coreOrganization, corePractitioner, corePractitionerRole } from '../core/providers.js';
import { dkCorePatient, dkCoreRelatedPerson } from '../dk-core/people.js';
import { identifiedRows, inSecond } from './rows.js';

const protectedName = { min: 'If the name is not known or is protected, write "ADRESSEBESKYTTET".' };

export const documentPatient: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-patient',
  name: 'MedComDocumentPatient',
  type: 'Patient',
  parent: [upTo('1.0.1', dkCorePatient), inSecond<ProfileTable>(corePatient)],
  rows: () => ({
    text: [mustSupport],
    identifier: ['..1', mustSupport, hints({ max: 'Give the CPR number alone.' })],
    'identifier:cpr': ['1..', mustSupport, hints({ min: 'Only a patient with a CPR number can have a document.' })],
    'identifier:cpr.system': [mustSupport],
    'identifier:cpr.value': [mustSupport],
    'identifier:x-ecpr': [inSecond('..0')],
    'identifier:d-ecpr': [inSecond('..0')],
    name: ['1..1', mustSupport],
    'name:official': ['1..', mustSupport],
    'name:official.family': [mustSupport],
    'name:official.given': ['1..', mustSupport, called("the patient's given name"), inSecond(hints(protectedName))],
    gender: ['1..', mustSupport, inSecond(inNarrative), called("the patient's gender")],
    birthDate: ['1..', mustSupport, inSecond(inNarrative), called("the patient's date of birth")],
  }),
};

export const documentOrganization: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-organization',
  name: 'MedComDocumentOrganization',
  type: 'Organization',
  parent: coreOrganization,
  rows: () => ({ name: ['1..'] }),
};

export const documentPractitioner: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-practitioner',
  name: 'MedComDocumentPractitioner',
  type: 'Practitioner',
  parent: corePractitioner,
  rows: () => ({
    ...identifiedRows("a practitioner's"),
    name: ['1..'],
    'name.family': ['1..', mustSupport, called("a practitioner's family name"), inSecond(hints(protectedName))],
    'name.given': ['1..', mustSupport, called("a practitioner's given name"), inSecond(hints(protectedName))],
  }),
};

export const documentRole: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-practitionerrole',
  name: 'MedComDocumentPractitionerRole',
  type: 'PractitionerRole',
  versions: ['2.0.0..'],
  parent: corePractitionerRole,
  rows: () => ({
    ...identifiedRows("a role's"),
    practitioner: [refersTo(documentPractitioner)],
    organization: [bundled(documentOrganization)],
  }),
};

export const documentCareTeam: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-careteam',
  name: 'MedComDocumentCareTeam',
  type: 'CareTeam',
  versions: ['2.0.0..'],
  parent: coreCareTeam,
  rows: () => ({ ...identifiedRows("a care team's"), managingOrganization: [bundled(documentOrganization)] }),
};

export const documentObservation: ProfileTable = {
  guide: 'document',
  id: 'medcom-document-observation',
  name: 'MedComDocumentObservation',
  type: 'Observation',
  versions: ['2.0.0..'],
  parent: coreObservation,
  rows: () => ({
    ...identifiedRows("an observation's"),
    subject: [bundled(documentPatient)],
    performer: [
      refersTo(
        documentOrganization,
        documentPractitioner,
        documentRole,
        documentCareTeam,
        documentPatient,
        dkCoreRelatedPerson,
      ),
    ],
  }),
};

/** Who may be an author in Document 2. */
export const authors: (ProfileTable | string)[] = [
  documentOrganization,
  documentRole,
  documentPractitioner,
  documentPatient,
  dkCoreRelatedPerson,
  'Device',
];

export const firstAuthors: string[] = [
  'Practitioner',
  'PractitionerRole',
  'Device',
  'Patient',
  'RelatedPerson',
  'Organization',
];
