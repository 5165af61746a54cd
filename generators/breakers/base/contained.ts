import type { BaseRuleId } from '../../../fhir/rules.js';
import type { FhirObject } from '../../../fhir/value.js';
import type { Breaker } from '../breaker.js';
import { appendValue, resourcesOf } from '../edit.js';

/** Gives a Patient a contact at a contained Organization, as R4 allows, and then spoils one of the two. */
function withContained(
  rule: BaseRuleId,
  spoil: (organization: FhirObject, reference: FhirObject) => void,
  description: string,
): Breaker {
  return {
    rule,
    apply(draft) {
      const patient = draft.choose(resourcesOf(draft, 'Patient'));
      const organization = { resourceType: 'Organization', id: 'bosted', name: 'Bostedet Lærkely' };
      const reference = { reference: '#bosted' };
      appendValue(patient, 'contained', organization);
      appendValue(patient, 'contact', { organization: reference });
      spoil(organization, reference);
      return { description, at: { node: organization } };
    },
  };
}

export const containedBreakers: Breaker[] = [
  withContained(
    'dom-2',
    (organization) => {
      organization.contained = [{ resourceType: 'Organization', id: 'fond', name: 'Fonden Lærkely' }];
      organization.partOf = { reference: '#fond' };
    },
    'A contained resource contains another.',
  ),
  withContained(
    'dom-3',
    (_, reference) => {
      delete reference.reference;
      reference.display = 'Bostedet Lærkely';
    },
    'Nothing refers to a contained resource.',
  ),
  withContained(
    'dom-4',
    (organization) => (organization.meta = { versionId: '2' }),
    'A contained resource has a version of its own.',
  ),
  withContained(
    'dom-5',
    (organization) => {
      organization.meta = {
        security: [{ system: 'http://terminology.hl7.org/CodeSystem/v3-Confidentiality', code: 'N' }],
      };
    },
    'A contained resource has a security label.',
  ),
  {
    rule: 'ref-1',
    apply(draft) {
      const node = { reference: '#bosted' };
      appendValue(draft.choose(resourcesOf(draft, 'Patient')), 'contact', { organization: node });
      return { description: 'A reference to "#bosted" names no contained resource.', at: { node } };
    },
  },
];
