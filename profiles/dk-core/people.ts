import { objects } from '../../fhir/select.js';
import {
  boundTo,
  called,
  fixed,
  follows,
  type ProfileTable,
  refersTo,
  type Rows,
  slicedBy,
} from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { extensionUrls, profileUrl, systems, valueSets } from '../codes/urls.js';
import { onObject, violation } from '../invariants/predicate.js';
import { municipalityExtension, regionExtension } from './extensions.js';
import { authorizationIdentifier, sorIdentifier } from './identifiers.js';
import { dkCoreLocation, dkCoreOrganization } from './organization.js';
import { cprIdentifier, dEcprIdentifier, xEcprIdentifier } from './person-numbers.js';

/** The numbers and the official name of a patient or a related person. `whose` is such as "the patient's". */
function personRows(whose: string): Rows {
  return {
    'identifier:cpr': ['0..1', follows(cprIdentifier), called(`${whose} CPR number`)],
    'identifier:x-ecpr': [since('3.2.0', '0..1', follows(xEcprIdentifier), called(`${whose} X-eCPR`))],
    'identifier:d-ecpr': [since('3.2.0', '0..1', follows(dEcprIdentifier), called(`${whose} D-eCPR`))],
    name: [slicedBy('value', 'use'), called(`${whose} name`)],
    'name:official': [
      '0..1',
      called(`${whose} official name`, {
        max: 'Keep one name with the use "official", and give the others another use.',
      }),
    ],
    'name:official.use': ['1..', fixed('official'), called(`the use of ${whose} official name`)],
    'name:official.family': [
      '1..',
      called(`${whose} official family name`, { min: 'Add "family" to the name whose use is "official".' }),
    ],
  };
}

// As published, it objects only when both codes are there.
const danishMaritalStatus = onObject(
  {
    key: 'marital-status-unknown-usage',
    severity: 'warning',
    summary: 'The marital status is not both "P" (polygamous) and "A" (annulled), which Danish registers do not have.',
    fix: 'Use a status that CPR has, or "UNK".',
  },
  (patient) => {
    const codings = objects(patient, 'maritalStatus', 'coding');
    const hasStatus = (wanted: string): boolean =>
      codings.some(({ system, code }) => system === systems.hl7MaritalStatus && code === wanted);
    return (
      !(hasStatus('P') && hasStatus('A')) ||
      violation('The marital status has the codes "P" and "A".', patient, 'maritalStatus')
    );
  },
);

export const dkCorePatient: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-patient',
  name: 'DkCorePatient',
  type: 'Patient',
  rows: () => ({
    $this: [danishMaritalStatus],
    identifier: [
      '1..',
      slicedBy('value', 'system'),
      called("the patient's identifier", { min: `Add the CPR number, with the system ${systems.cpr}.` }),
    ],
    ...personRows("the patient's"),
    'address.extension:municipalityCode': ['0..1', follows(municipalityExtension), called("an address's municipality")],
    'address.extension:regionalSubDivisionCodes': ['0..1', follows(regionExtension), called("an address's region")],
    'address.extension:address-official': [
      since('3.4.0', '0..1', follows(extensionUrls.officialAddress), called('the mark that an address is official')),
    ],
    maritalStatus: [boundTo(valueSets.maritalStatuses, 'extensible'), called("the patient's marital status")],
    'contact.relationship': [
      only('3.2.0', boundTo(valueSets.relationships, 'extensible')),
      since('3.4.0', boundTo(valueSets.contactRelationships, 'extensible')),
      since('3.2.0', called("a contact's relationship to the patient")),
    ],
    generalPractitioner: [
      slicedBy('value', 'identifier.system'),
      since('3.4.0', refersTo(dkCoreOrganization, dkCorePractitioner, dkCorePractitionerRole)),
      called("the patient's general practitioner"),
    ],
    'generalPractitioner:referencedSORUnit': ['0..*', called('a general practitioner with a SOR id')],
    'generalPractitioner:referencedSORUnit.identifier': [follows(sorIdentifier)],
    managingOrganization: [since('3.4.0', refersTo(dkCoreOrganization), called("the patient's managing organisation"))],
    'link.other': [
      since(
        '3.2.0',
        refersTo(dkCorePatient, profileUrl('dk-core', 'dk-core-related-person')),
        called('a link to another record of the patient'),
      ),
    ],
  }),
};

export const dkCoreRelatedPerson: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-related-person',
  name: 'DkCoreRelatedPerson',
  type: 'RelatedPerson',
  versions: ['3.2.0..'],
  rows: () => ({
    identifier: [slicedBy('value', 'system')],
    ...personRows("a related person's"),
    patient: [refersTo(dkCorePatient), called("a related person's patient")],
    relationship: [boundTo(valueSets.relationships, 'extensible'), called('the relationship to the patient')],
  }),
};

export const dkCorePractitioner: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-practitioner',
  name: 'DkCorePractitioner',
  type: 'Practitioner',
  rows: () => ({
    qualification: [slicedBy('value', 'identifier.system')],
    'qualification:officialHealthAuthorization': [
      upTo('3.4.0', '0..1'),
      called("a practitioner's health authorisation"),
    ],
    'qualification:officialHealthAuthorization.identifier': [follows(authorizationIdentifier)],
    'qualification:officialHealthAuthorization.code': [
      boundTo(valueSets.professionGroups, 'extensible'),
      called('the profession of a health authorisation'),
    ],
  }),
};

export const dkCorePractitionerRole: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-practitioner-role',
  name: 'DkCorePractitionerRole',
  type: 'PractitionerRole',
  versions: ['3.4.0..'],
  rows: () => ({
    practitioner: [refersTo(dkCorePractitioner), called("a role's practitioner")],
    organization: [refersTo(dkCoreOrganization), called("a role's organisation")],
    location: [refersTo(dkCoreLocation), called("a role's location")],
  }),
};
