import { once } from '../../io/once.js';
import { since, upTo } from '../catalogue/versions.js';
import { documentCodes, xdsCodes } from '../document/codes.js';
import { standards } from '../standards.js';
import { coreCodes } from './core-codes.js';
import { type CodeLists, codesOf, eachCodeOf, type ValueSetTable } from './list.js';
import { messagingCodes, transportCodes } from './messaging-codes.js';
import { npuCodes, observationCodes } from './observation-codes.js';
import { personCodes } from './person-codes.js';
import { placeCodes } from './place-codes.js';
import { r4Base, systems, valueSets } from './urls.js';

/** The value sets of MedCom's terminology that a profile or a rule names. */
const medcomValueSets: ValueSetTable[] = [
  { url: valueSets.events, include: () => [eachCodeOf(systems.event)] },
  { url: valueSets.activities, include: () => [eachCodeOf(systems.activity)] },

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
      upTo('1.8.1', codesOf(systems.actCode, 'OBSENC')),
      eachCodeOf(systems.encounterClass),
    ],
  },

  { url: valueSets.reportCodes, versions: '1.5.0..', include: () => [eachCodeOf(systems.reportCode)] },
  {
    url: valueSets.reportStatuses,
    versions: '1.5.0..',
    include: () => [codesOf(`${r4Base}diagnostic-report-status`, 'registered partial final corrected cancelled')],
  },
  {
    url: valueSets.observationStatuses,
    versions: '1.5.0..',
    include: () => [codesOf(`${r4Base}observation-status`, 'registered preliminary final corrected cancelled')],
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

/** The value sets of DK Core that a built-in profile has a required or extensible binding to. */
const dkCoreValueSets: ValueSetTable[] = [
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

/** By the short name of the package that defines them. */
export const codeLists: Readonly<Record<string, () => CodeLists>> = {
  terminology: once(() => ({
    codeSystems: [
      ...messagingCodes,
      ...transportCodes,
      ...coreCodes,
      ...observationCodes,
      ...standards.flatMap(({ codes }) => codes?.codeSystems ?? []),
    ],
    valueSets: [...medcomValueSets, ...standards.flatMap(({ codes }) => codes?.valueSets ?? [])],
  })),
  'dk-core': once(() => ({ codeSystems: [...placeCodes, ...personCodes, ...npuCodes], valueSets: dkCoreValueSets })),
  document: once(documentCodes),
  xdsmetadata: once(xdsCodes),
};
