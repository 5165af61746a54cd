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
import { only, since, upTo } from '../catalogue/versions.js';
import { valueSets, valueSetUrl } from '../codes/urls.js';
import { dkCoreObservation, everyCoding } from '../dk-core/observation.js';
import { dkCoreRelatedPerson } from '../dk-core/people.js';
import { somePractitionerHas, someRoleHasCode, theReference } from '../invariants/roles.js';
import { valueAttachmentExtension } from './extensions.js';
import { assignedIdentifier } from './identifiers.js';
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

const operator = theReference("The attachment's operator");

const operatorHasRole = someRoleHasCode(
  {
    key: 'medcom-homecareReport-5',
    summary: "An attachment's operator is a PractitionerRole with a code.",
    fix: 'Refer to a PractitionerRole, not straight to the Practitioner, and give it a code.coding.',
  },
  operator,
);

const operatorHasName = somePractitionerHas(
  'name',
  {
    key: 'medcom-homecareReport-6',
    summary: "An attachment's operator is a PractitionerRole whose Practitioner has a name.",
    fix: 'Refer to a PractitionerRole, let it refer to a Practitioner, and give that a name.',
  },
  operator,
);

export const coreMedia: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-media',
  name: 'MedComCoreMedia',
  type: 'Media',
  versions: ['2.3.0..'],
  rows: () => ({
    ...idAndNarrativeRows('4.0.0'),
    identifier: [upTo('3.0.1', '1..1', follows(assignedIdentifier), mustSupport, called("an attachment's identifier"))],
    status: [mustSupport, since('4.0.0', inNarrative), called("an attachment's status")],
    operator: [
      upTo('3.0.1', refersTo(corePractitioner, corePractitionerRole), operatorHasRole, operatorHasName, mustSupport),
      since(
        '4.0.0',
        refersTo(
          corePractitioner,
          corePractitionerRole,
          coreOrganization,
          coreCareTeam,
          corePatient,
          'Device',
          dkCoreRelatedPerson,
        ),
      ),
      called("an attachment's operator"),
    ],
    content: [since('4.0.0', mustSupport)],
    'content.contentType': [
      upTo('3.0.1', mustSupport, boundTo(valueSets.attachmentTypes), called("an attachment's content type")),
    ],
    'content.data': [upTo('3.0.1', mustSupport, called("an attachment's data"))],
    'content.title': [upTo('3.0.1', '1..', mustSupport, called("an attachment's title"))],
    'content.creation': [upTo('3.0.1', '1..', mustSupport, called("an attachment's time of creation"))],
  }),
};
