import { boundTo, called, follows, inNarrative, mustSupport, type ProfileTable, refersTo } from '../catalogue/table.js';
import { since, upTo } from '../catalogue/versions.js';
import { valueSets } from '../codes/urls.js';
import { dkCoreRelatedPerson } from '../dk-core/people.js';
import { somePractitionerHas, someRoleHasCode, theReference } from '../invariants/roles.js';
import { assignedIdentifier } from './identifiers.js';
import { corePatient } from './patient.js';
import { coreCareTeam, coreOrganization, corePractitioner, corePractitionerRole } from './providers.js';
import { idAndNarrativeRows } from './resource-rows.js';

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
