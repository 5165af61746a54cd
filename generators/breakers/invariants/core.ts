import { firstObject, objects } from '../../../fhir/select.js';
import type { FhirObject, Resource } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import type { Breaker, Draft } from '../breaker.js';
import { removeElement, removeItems } from '../edit.js';
import { type Change, follow, onElement, removeFromAll, setElement } from './on-element.js';

/** Gives a role both a code and a text, whichever it had. */
export function withCodeAndText(role: FhirObject): ReturnType<Change> {
  const code = objects(role, 'code').find(({ coding }) => coding !== undefined);
  return code && setElement(code, 'text', 'Vikar');
}

function roleAt(reference: FhirObject, draft: Draft, from: Resource): Resource[] {
  const role = draft.resolve(reference, from);
  return role?.resourceType === 'PractitionerRole' ? [role] : [];
}

const roleWithoutCode: Change = (...place) => removeFromAll(roleAt(...place), 'code');
const practitionerWithout =
  (child: string): Change =>
  (reference, draft, from) =>
    removeFromAll(follow(draft, roleAt(reference, draft, from), 'practitioner'), child);

/** The breakers of invariants on the resources of DK Core and MedCom Core, and on HomeCareObservation's report. */
export const coreInvariantBreakers: Breaker[] = [
  onElement('dk-core-observation-mandatory-units', 'The measured quantity has no unit.', (observation) => {
    const node = firstObject(observation, 'valueQuantity');
    if (node) for (const name of ['unit', 'system', 'code']) removeElement(node, name);
    return node && { node };
  }),
  onElement('dk-core-organization-mandatory-identifier', 'An organisation has no SOR or KOMBIT id.', (node) => {
    removeItems(node, 'identifier', ({ system }) => system === systems.sor || system === systems.kombit);
    node.identifier ??= [{ system: 'https://journal.test/fhir/afdelinger', value: '4711' }];
    return { node, child: 'identifier' };
  }),
  onElement('marital-status-unknown-usage', 'The patient is both polygamous and annulled.', (patient) =>
    setElement(patient, 'maritalStatus', {
      coding: ['P', 'A', 'M'].map((code) => ({ system: systems.hl7MaritalStatus, code })),
    }),
  ),
  onElement('medcom-core-practitionerrole-code-xor-text', 'A role has both a code and a text.', withCodeAndText),
  onElement(
    'medcom-homecareObservation-4',
    "The requester's contact has neither initials nor a reason for their absence.",
    (node) => {
      for (const name of ['name', 'extension']) removeElement(node, name);
      node.telecom ??= [{ system: 'phone', value: '20000000' }];
      return { node };
    },
  ),
  onElement('medcom-homecareReport-1', "The report's performer has no coded role.", roleWithoutCode),
  onElement('medcom-homecareReport-2', "The report's performer has no name.", practitionerWithout('name')),
  onElement('medcom-homecareReport-3', "The report's performer has no phone.", practitionerWithout('telecom')),
  onElement('medcom-homecareReport-5', "An attachment's operator has no coded role.", roleWithoutCode),
  onElement('medcom-homecareReport-6', "An attachment's operator has no name.", practitionerWithout('name')),
];
