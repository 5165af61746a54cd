import { entryResources, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { withoutUuidPrefix } from '../../profiles/messaging/reading/values.js';

/** The ids by which a system knows that it has seen a message or a document before. */
export function ownIdsOf(bundle: Resource): string[] {
  const identified = bundle.type === 'document' ? [bundle, ...entryResources(bundle, 'Composition')] : [];
  const ids = strings([bundle, ...entryResources(bundle, 'MessageHeader').slice(0, 1)], 'id');
  return [...ids, ...strings(identified, 'identifier', 'value').map(withoutUuidPrefix)];
}
