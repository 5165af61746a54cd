import type { Violation } from '../../fhir/finding.js';
import { has, objects } from '../../fhir/select.js';
import type { FhirObject } from '../../fhir/value.js';
import {
  boundTo,
  bundled,
  called,
  hints,
  inNarrative,
  mustSupport,
  type ProfileTable,
  refersTo,
} from '../catalogue/table.js';
import { except, only, since } from '../catalogue/versions.js';
import { systems, valueSets } from '../codes/urls.js';
import { dkCoreOrganization } from '../dk-core/organization.js';
import { dkCorePractitioner, dkCorePractitionerRole } from '../dk-core/people.js';
import { existsAt, onObject, violation } from '../invariants/predicate.js';
import { idAndNarrativeRows, shownParts } from './resource-rows.js';

export const coreOrganization: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-organization',
  name: 'MedComCoreOrganization',
  type: 'Organization',
  parent: dkCoreOrganization,
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    'identifier:SOR-ID': [
      '1..',
      mustSupport,
      only('3.0.1', inNarrative),
      hints({ min: `Add an identifier with the system ${systems.sor} and the organisation's SOR id.` }),
    ],
    ...shownParts('identifier:SOR-ID', 'system', 'value'),
    name: [mustSupport, since('3.0.1', inNarrative), called("an organisation's name")],
  }),
};

export const corePractitioner: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-practitioner',
  name: 'MedComCorePractitioner',
  type: 'Practitioner',
  parent: dkCorePractitioner,
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    name: [mustSupport, only('3.0.1', inNarrative), called("a practitioner's name")],
    ...shownParts('name', 'family', 'given'),
  }),
};

/** What is wrong when a role must have either a code or a text. */
export function codeOrTextFault(role: FhirObject, isCoded: boolean): Violation | undefined {
  if (isCoded !== existsAt(role, 'code', 'text')) return undefined;
  return violation(`The role has ${isCoded ? 'both a code and a text' : 'neither a code nor a text'}.`, role, 'code');
}

export const codeOrTextFix = 'Give code.coding when a code fits the role, and otherwise code.text. Never give both.';

const codeOrText = onObject(
  {
    key: 'medcom-core-practitionerrole-code-xor-text',
    summary: 'A role is given either as a coding with system and code, or as a text.',
    fix: codeOrTextFix,
  },
  (role) => {
    if (!existsAt(role, 'code')) return true;
    const isCoded = objects(role, 'code', 'coding').some((coding) => has(coding, 'system') && has(coding, 'code'));
    return codeOrTextFault(role, isCoded) ?? true;
  },
);

export const corePractitionerRole: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-practitionerrole',
  name: 'MedComCorePractitionerRole',
  type: 'PractitionerRole',
  parent: since('4.0.0', dkCorePractitionerRole),
  rows: () => ({
    $this: [since('4.0.0', codeOrText)],
    ...idAndNarrativeRows('3.0.1'),
    practitioner: [
      refersTo(corePractitioner),
      mustSupport,
      since('3.0.1', inNarrative),
      called("a role's practitioner"),
    ],
    organization: [
      except('2.0.1', bundled(coreOrganization), mustSupport, called("a role's organisation")),
      since('3.0.1', inNarrative),
      since('4.0.0', '1..'),
    ],
    code: [except('2.0.1', mustSupport, boundTo(valueSets.practitionerRoles, 'example'), called('the kind of role'))],
    'code.coding': [since('2.4.0', mustSupport, called("a role's coding")), only('3.0.1', inNarrative)],
    'code.coding.system': [since('4.0.0', '1..', mustSupport, inNarrative, called("the system of a role's coding"))],
    'code.coding.code': [since('4.0.0', '1..', mustSupport, inNarrative, called("the code of a role's coding"))],
    'code.text': [since('2.4.0', mustSupport, called("a role's text")), since('3.0.1', inNarrative)],
  }),
};

export const coreCareTeam: ProfileTable = {
  guide: 'core',
  id: 'medcom-core-careteam',
  name: 'MedComCoreCareTeam',
  type: 'CareTeam',
  versions: ['2.0.0', '2.1.0..'],
  rows: () => ({
    ...idAndNarrativeRows('3.0.1'),
    name: ['1..', mustSupport, since('3.0.1', inNarrative), called("a care team's name")],
    managingOrganization: [
      '..1',
      since('4.0.0', '1..'),
      bundled(coreOrganization),
      mustSupport,
      since('3.0.1', inNarrative),
      called("a care team's managing organisation"),
    ],
  }),
};
