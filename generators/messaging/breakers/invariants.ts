import { entryResources } from '../../../fhir/select.js';
import { type FhirObject, isResource } from '../../../fhir/value.js';
import { moveFirstEntryLast } from '../../breakers/base/bundle.js';
import type { Breaker } from '../../breakers/breaker.js';
import { addCopy, removeItems } from '../../breakers/edit.js';
import { type ElementChange, onElement } from '../../breakers/invariants/on-element.js';

export const headers = (bundle: FhirObject): FhirObject[] => entryResources(bundle, 'MessageHeader');

export const oneMore =
  (type: string): ElementChange =>
  (bundle, draft) => ({ node: addCopy(draft, draft.choose(entryResources(bundle, type))) });

export function headerNotFirst(rule: string): Breaker {
  return onElement(
    rule,
    'The MessageHeader is the last entry.',
    (bundle) => moveFirstEntryLast(bundle)?.at,
    'header-last',
  );
}

export const messageInvariantBreakers: Breaker[] = [
  headerNotFirst('medcom-messaging-1'),
  onElement('medcom-messaging-2', 'The message has no Provenance.', (node) => {
    removeItems(node, 'entry', ({ resource }) => isResource(resource) && resource.resourceType === 'Provenance');
    return { node, child: 'entry' };
  }),
];
