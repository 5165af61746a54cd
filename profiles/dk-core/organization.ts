import { strings } from '../../fhir/select.js';
import { listOf } from '../../fhir/wording.js';
import { boundTo, called, fixed, follows, type ProfileTable, refersTo, slicedBy } from '../catalogue/table.js';
import { since } from '../catalogue/versions.js';
import { dkCoreBase, systems, valueSets } from '../codes/urls.js';
import { onObject, violation } from '../invariants/predicate.js';
import { cvrIdentifier, glnIdentifier, kombitIdentifier, producerIdentifier, sorIdentifier } from './identifiers.js';

const nationalSystems: string[] = [systems.sor, systems.kombit, systems.cvrOid];

const hasNationalIdentifier = onObject(
  {
    key: 'dk-core-organization-mandatory-identifier',
    summary: 'An organisation has a SOR id, a KOMBIT organisation id, or a CVR number under its OID.',
    fix: `Add an identifier with the system ${systems.sor} and the organisation's SOR id.`,
  },
  (organization) =>
    strings(organization, 'identifier', 'system').some((system) => nationalSystems.includes(system)) ||
    violation(`No identifier has the system ${listOf(nationalSystems, 'or')}.`, organization, 'identifier'),
);

export const dkCoreOrganization: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-organization',
  name: 'DkCoreOrganization',
  type: 'Organization',
  rows: () => ({
    $this: [hasNationalIdentifier],
    identifier: ['1..', slicedBy('value', 'system'), called("an organisation's identifier")],
    'identifier:EAN-ID': ['0..1', follows(glnIdentifier), called("an organisation's GLN (EAN location number)")],
    'identifier:SOR-ID': ['0..1', follows(sorIdentifier), called("an organisation's SOR id")],
    'identifier:KOMBIT-ORG-ID': ['0..1', follows(kombitIdentifier), called("an organisation's KOMBIT id")],
    'identifier:Ydernummer': ['0..1', called("an organisation's provider number (ydernummer)")],
    'identifier:Ydernummer.system': ['1..', fixed(systems.yder), called('the system of a provider number')],
    'identifier:Ydernummer.value': ['1..', called('the value of a provider number')],
    'identifier:CVR-ID': ['0..1', follows(cvrIdentifier), called("an organisation's CVR number")],
    'identifier:Kommunekode': ['0..1', called("an organisation's municipality code")],
    'identifier:Kommunekode.system': ['1..', fixed(systems.municipality), called('the system of a municipality code')],
    'identifier:Kommunekode.value': [
      '1..',
      boundTo(valueSets.municipalities),
      called('the value of a municipality code', { binding: 'Give the four-digit code, such as "0101".' }),
    ],
    'identifier:Regionskode': ['0..1', called("an organisation's region code")],
    'identifier:Regionskode.system': ['1..', fixed(systems.region), called('the system of a region code')],
    'identifier:Regionskode.value': ['1..', called('the value of a region code')],
    'identifier:ProducentID': [
      since('3.2.0', '0..1', follows(producerIdentifier), called("an organisation's producer id")),
    ],
    type: [boundTo(`${dkCoreBase}ValueSet/sor-organization-type`, 'preferred')],
  }),
};

export const dkCoreLocation: ProfileTable = {
  guide: 'dk-core',
  id: 'dk-core-location',
  name: 'DkCoreLocation',
  type: 'Location',
  versions: ['3.4.0..'],
  rows: () => ({
    managingOrganization: [refersTo(dkCoreOrganization), called("a location's managing organisation")],
    partOf: [refersTo(dkCoreLocation), called('the whole that a location is part of')],
  }),
};
