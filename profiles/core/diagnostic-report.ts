import { boundTo, bundled, called, inNarrative, mustSupport, type ProfileTable, refersTo } from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { valueSets, valueSetUrl } from '../codes/urls.js';
import { coreMedia } from './media.js';
import { coreObservation } from './observation.js';
import { corePatient } from './patient.js';
import { coreCareTeam, coreOrganization, corePractitioner, corePractitionerRole } from './providers.js';
import { idAndNarrativeRows, uuidIdentifierRows } from './resource-rows.js';

export const coreDiagnosticReport: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-diagnosticreport',
  name: 'MedComCoreDiagnosticReport',
  type: 'DiagnosticReport',
  versions: ['2.3.0..'],
  rows: () => ({
    ...idAndNarrativeRows('4.0.0'),
    ...uuidIdentifierRows("the report's"),
    status: [
      mustSupport,
      // No package defines the misspelt value set, so the status cannot be checked against it.
      only('2.3.0', boundTo(valueSetUrl('medcom-corediagnosticrepport-status'))),
      since('2.4.0', boundTo(valueSets.reportStatuses)),
      since('4.0.0', inNarrative),
      called("the report's status"),
    ],
    code: [mustSupport, boundTo(valueSets.reportCodes), since('4.0.0', inNarrative), called("the report's code")],
    subject: ['1..', bundled(corePatient), mustSupport, since('4.0.0', inNarrative), called("the report's patient")],
    issued: [upTo('3.0.1', '1..', mustSupport, called("the report's time of issue"))],
    performer: [
      upTo('3.0.1', mustSupport),
      since('4.0.0', refersTo(corePractitioner, corePractitionerRole, coreCareTeam)),
      called("the report's performer"),
    ],
    resultsInterpreter: [
      since(
        '4.0.0',
        refersTo(corePractitioner, corePractitionerRole, coreOrganization, coreCareTeam),
        called("the report's interpreter"),
      ),
    ],
    result: [bundled(coreObservation), upTo('3.0.1', mustSupport), called('a result in the report')],
    media: [upTo('3.0.1', mustSupport, called('an attachment to the report'))],
    'media.link': [refersTo(coreMedia), upTo('3.0.1', mustSupport), called('the link to an attachment')],
    conclusion: [upTo('3.0.1', mustSupport, called("the report's conclusion"))],
  }),
};
