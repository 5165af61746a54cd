import { firstObject, objects } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import type { Breaker } from '../breaker.js';
import { removeElement, removeItems } from '../edit.js';
import { type ElementChange, onElement, setElement } from './on-element.js';

/** Gives a role both a code and a text, whichever it had. */
export function withCodeAndText(role: FhirObject): ReturnType<ElementChange> {
  const code = objects(role, 'code').find(({ coding }) => coding !== undefined);
  return code && setElement(code, 'text', 'Vikar');
}

/** The breakers of invariants on the resources of DK Core and MedCom Core. */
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
];
