import type { Place } from '../../fhir/finding.js';
import { firstObject, objects, strings } from '../../fhir/select.js';
import type { FhirObject, FhirValue, Resource } from '../../fhir/value.js';
import { xhtmlNamespace } from '../../fhir/xml/text.js';
import { type Message, messageIn } from '../../profiles/messaging/reading/message.js';
import { narrate } from '../building/composer.js';
import type { Breaker, Draft } from './breaker.js';
import { resourcesOf } from './edit.js';

/** Gives the place that it changed, or `undefined` when the draft lacks what it needs. */
export type Change<Subject> = (subject: Subject, draft: Draft) => Place | undefined;

/** `id` is a rule's name, such as `bundle-id`, or that and a breaker's, such as `bundle-id/missing`. */
export function named(id: string): Pick<Breaker, 'rule' | 'name'> {
  const [rule, name] = id.split('/');
  return { rule: `written/${rule}`, name };
}

/** Writes the narratives anew, so that a changed value breaks only its own rule. */
export function retell(resources: Resource[]): void {
  narrate({ entry: resources.filter(({ text }) => text !== undefined).map((resource) => ({ resource })) });
}

export function onDraft(id: string, description: string, change: (draft: Draft) => Place | undefined): Breaker {
  return {
    ...named(id),
    apply(draft) {
      const at = change(draft);
      if (at) retell(resourcesOf(draft));
      return at && { description, at };
    },
  };
}

export function onResource(id: string, description: string, type: string, change: Change<Resource>): Breaker {
  return onDraft(id, description, (draft) => change(draft.choose(resourcesOf(draft, type)), draft));
}

export function messageOfDraft(bundle: Resource | undefined, { release }: Draft): Message | undefined {
  return bundle && messageIn(release, bundle);
}

export function onMessage(id: string, description: string, change: Change<Message>): Breaker {
  return onDraft(id, description, (draft) => {
    const message = messageOfDraft(draft.resource, draft);
    return message && change(message, draft);
  });
}

/** Changes a text wherever it stands, so that what referred to it still does. */
export function replaceText(start: FhirValue | undefined, from: string, to: string): void {
  const replaced = (value: FhirValue): FhirValue => (typeof value === 'string' ? value.replaceAll(from, to) : value);
  for (const holder of objects(start)) {
    for (const [name, value = null] of Object.entries(holder)) {
      if (value === null) continue;
      holder[name] = Array.isArray(value) ? value.map(replaced) : replaced(value);
      replaceText(value, from, to);
    }
  }
}

export function set(node: FhirObject | undefined, child: string, value: FhirValue | undefined): Place | undefined {
  if (!node || value === undefined) return undefined;
  node[child] = value;
  return { node, child };
}

export function remove(node: FhirObject | undefined, child: string): Place | undefined {
  if (node?.[child] === undefined) return undefined;
  delete node[child];
  return { node, child };
}

export function setActivity(provenance: Resource, code: string): Place {
  const coding = firstObject(provenance.activity, 'coding');
  provenance.activity = { coding: [{ system: coding?.system, code }] };
  return { node: provenance, child: 'activity' };
}

export function removeEntries({ resource: bundle }: Draft, ...unwanted: (Resource | undefined)[]): void {
  bundle.entry = objects(bundle.entry).filter(({ resource }) => !unwanted.some((one) => one === resource));
}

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
