import { objects } from '../../fhir/select.js';
import { extensionUrls, profileUrl, systems, valueSets } from '../codes/urls.js';
import { onObject, violation } from '../invariants/predicate.js';
import { boundTo, called, follows, type ProfileTable, refersTo, slicedBy } from '../table.js';
import { only, since } from '../versions.js';
import { municipalityExtension } from './municipality-extension.js';
import { dkCoreOrganization } from './organization.js';
import { personRows } from './person-rows.js';
import { dkCorePractitionerRole } from './practitioner-role.js';
import { dkCorePractitioner } from './practitioner.js';
import { regionExtension } from './region-extension.js';
import { sorIdentifier } from './sor-identifier.js';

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
