import { parseRestfulUrl } from '../../fhir/references.js';
import { firstString, objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { xhtmlNamespace } from '../../fhir/xml/text.js';
import type { Copy, Variation } from './variation.js';

/** Arranges the entries after the first, whose place is fixed. */
export function entriesAs(arrange: (entries: FhirObject[]) => FhirObject[]): Partial<Variation> {
  function change({ message: { bundle } }: Copy): void {
    const [first, ...others] = objects(bundle.entry);
    if (first) bundle.entry = [first, ...arrange(others)];
  }
  return { change };
}

/** Adds an entry right after the first, where a search by type finds it first, and gives a Reference to it. */
export function addFirst({ message: { bundle }, uuid }: Copy, content: Resource): FhirObject {
  const [first = {}, ...others] = objects(bundle.entry);
  const id = uuid();
  const base = parseRestfulUrl(firstString(first.fullUrl) ?? '')?.base;
  const fullUrl = base ? `${base}${content.resourceType}/${id}` : `urn:uuid:${id}`;
  const text = { status: 'generated', div: `<div xmlns="${xhtmlNamespace}">${content.resourceType} ${id}</div>` };
  bundle.entry = [first, { fullUrl, resource: { ...content, id, text } }, ...others];
  return { reference: fullUrl };
}
