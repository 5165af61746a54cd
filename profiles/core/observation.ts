import {
  boundTo,
  bundled,
  called,
  follows,
  inNarrative,
  mustSupport,
  ofType,
  type ProfileTable,
  refersTo,
} from '../catalogue/table.js';
import { since, upTo } from '../catalogue/versions.js';
import { valueSets } from '../codes/urls.js';
import { dkCoreObservation, everyCoding } from '../dk-core/observation.js';
import { dkCoreRelatedPerson } from '../dk-core/people.js';
import { valueAttachmentExtension } from './extensions.js';
import { corePatient } from './patient.js';
import { coreCareTeam, coreOrganization, corePractitioner, corePractitionerRole } from './providers.js';
import { idAndNarrativeRows, uuidIdentifierRows } from './resource-rows.js';

export const coreObservation: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-observation',
  name: 'MedComCoreObservation',
  type: 'Observation',
  versions: ['2.3.0..'],
  parent: dkCoreObservation,
  rows: () => ({
    ...idAndNarrativeRows('4.0.0'),
    'extension:valueAttachment': [since('4.0.0', '0..*', follows(valueAttachmentExtension))],
    ...uuidIdentifierRows("an observation's"),
    status: [
      mustSupport,
      boundTo(valueSets.observationStatuses),
      since('4.0.0', inNarrative),
      called("an observation's status"),
    ],
    code: [mustSupport, called("an observation's code")],
    ...everyCoding('system', upTo('3.0.1', mustSupport)),
    ...everyCoding('code', upTo('3.0.1', mustSupport)),
    subject: [bundled(corePatient), mustSupport, since('4.0.0', inNarrative)],
    'effective[x]:effectiveDateTime': [
      upTo('3.0.1', '0..1', ofType('dateTime'), mustSupport, called("an observation's time")),
    ],
    performer: [
      since(
        '4.0.0',
        '1..',
        refersTo(
          coreOrganization,
          corePractitioner,
          corePractitionerRole,
          coreCareTeam,
          corePatient,
          dkCoreRelatedPerson,
        ),
        mustSupport,
        inNarrative,
      ),
    ],
    note: [upTo('3.0.1', mustSupport, called('a note on an observation'))],
  }),
};
