import { firstObject, strings } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { xhtmlNamespace } from '../../../fhir/xml/namespaces.js';
import type { Breaker } from '../breaker.js';
import { resourcesOf } from '../edit.js';
import { type Change, named, remove, set } from './change.js';

function onNarrated(id: string, description: string, change: Change<FhirObject>): Breaker {
  return {
    ...named(id),
    apply(draft) {
      const at = change(draft.choose(resourcesOf(draft).filter(({ text }) => text !== undefined)), draft);
      return at && { description, at };
    },
  };
}

export const narrativeContentBreakers: Breaker[] = [
  onNarrated('narrative', 'A resource has no narrative.', (resource) => remove(resource, 'text')),
  onNarrated('narrative-status', 'A narrative has the status "additional".', ({ text }) =>
    set(firstObject(text), 'status', 'additional'),
  ),
  onNarrated('narrative-content', 'A narrative shows none of the data.', ({ text }) =>
    set(firstObject(text), 'div', `<div xmlns="${xhtmlNamespace}">Se de strukturerede data.</div>`),
  ),
  onNarrated('narrative-attachment', "A narrative holds an attachment's base64 data.", (resource, draft) => {
    const data = draft.choose([
      ...strings(resource, 'payload', 'contentAttachment', 'data'),
      ...strings(resource, 'content', 'data'),
    ]);
    const text = firstObject(resource.text);
    return set(text, 'div', String(text?.div).replace(/<\/div>$/, `<p>${data}</p></div>`));
  }),
];
