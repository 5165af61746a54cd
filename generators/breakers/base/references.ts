import { entryResources } from '../../../fhir/select.js';
import type { FhirObject, Resource } from '../../../fhir/value.js';
import type { Breaker, Draft } from '../breaker.js';
import { pointAway, referenceTo } from '../edit.js';
import { chooseObject, damageAt, type Spot } from '../spots.js';

function chooseLink(draft: Draft): { spot: Spot<FhirObject>; target: Resource } {
  const spot = chooseObject(draft, 'Reference', (value, { resource }) => draft.resolve(value, resource) !== undefined);
  return { spot, target: draft.resolve(spot.value, spot.resource) as Resource };
}

export const referenceBreakers: Breaker[] = [
  {
    rule: 'fhir/unresolved-reference',
    name: 'no-focus',
    apply(draft) {
      const spot = chooseObject(draft, 'Reference', (_, { label }) => label === 'MessageHeader.focus');
      pointAway(draft, spot.value);
      return damageAt(spot, 'names a resource that is not in the message');
    },
  },
  {
    rule: 'fhir/unresolved-reference',
    name: 'version',
    apply(draft) {
      if (draft.resource.type !== 'message') return undefined;
      const { spot } = chooseLink(draft);
      if (String(spot.value.reference).startsWith('urn:')) return undefined;
      spot.value.reference += '/_history/2';
      return damageAt(spot, 'names a version that its target does not have');
    },
  },
  {
    rule: 'fhir/reference-format',
    apply(draft) {
      const { spot, target } = chooseLink(draft);
      spot.value.reference = target.id;
      return damageAt(spot, "gives only its target's id");
    },
  },
  {
    rule: 'fhir/reference-type',
    name: 'target',
    apply(draft) {
      const organization = draft.choose(entryResources(draft.resource, 'Organization'));
      const others = entryResources(draft.resource).filter(({ resourceType }) => resourceType !== 'Organization');
      const target = draft.choose(others.toReversed());
      const node = (organization.partOf = { reference: referenceTo(draft.resource, target) });
      return { description: `An Organization is part of a resource of the type ${target.resourceType}.`, at: { node } };
    },
  },
  {
    rule: 'fhir/reference-type',
    name: 'stated',
    apply(draft) {
      const { spot, target } = chooseLink(draft);
      spot.value.type = 'Device';
      return damageAt(spot, `gives the type Device, but its target's is ${target.resourceType}`);
    },
  },
];
