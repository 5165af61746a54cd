import { since, upTo } from '../catalogue/versions.js';
import { codesOf, eachCodeOf, type ValueSetTable } from './list.js';
import { r4Base, systems, valueSets } from './urls.js';

/** The value sets of MedCom's terminology that a profile or a rule names. */
export const medcomValueSets: ValueSetTable[] = [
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
      upTo('1.7.0', codesOf(systems.actCode, 'OBSENC')),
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
