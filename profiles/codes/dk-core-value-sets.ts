import { since } from '../catalogue/versions.js';
import { codesOf, eachCodeOf, type ValueSetTable } from './list.js';
import { systems, valueSets } from './urls.js';

/** The value sets of DK Core that a built-in profile has a required or extensible binding to. */
export const dkCoreValueSets: ValueSetTable[] = [
  {
    url: valueSets.municipalities,
    include: () => [codesOf(systems.municipality), codesOf(systems.greenlandMunicipality)],
  },
  { url: valueSets.regions, include: () => [codesOf(systems.region)] },
  { url: valueSets.professionGroups, include: () => [codesOf(systems.professionGroup)] },
  {
    url: valueSets.maritalStatuses,
    imports: ['http://hl7.org/fhir/ValueSet/marital-status'],
    include: () => [eachCodeOf(systems.maritalStatus)],
  },
  {
    url: valueSets.techniques,
    versions: '2.2.0',
    include: () => [codesOf(systems.snomed, '761996005 733985002 272391002')],
  },
  { url: valueSets.dEcprSystems, versions: '3.2.0..', include: () => [codesOf(systems.dEcprSystem)] },
  {
    url: valueSets.relationships,
    versions: '3.2.0..',
    include: () => [
      codesOf(
        systems.roleCode,
        'FAMMEMB CHILD DAUC SONC GRNDCHILD CHLDINLAW PRN FTH MTH SIB DOMPART SPS FRND NBOR ROOM GUARD NOK POWATT',
      ),
      since('3.4.0', codesOf(systems.roleCode, 'ECON')),
      codesOf(systems.relationship),
    ],
  },
  {
    url: valueSets.contactRelationships,
    versions: '3.4.0..',
    imports: ['http://hl7.org/fhir/ValueSet/patient-contactrelationship', valueSets.relationships],
    include: () => [],
  },
];
