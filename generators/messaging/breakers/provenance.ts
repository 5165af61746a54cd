import { entryResources, firstObject, firstString, objects } from '../../../fhir/select.js';
import { type FhirObject, isResource, type Resource } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import { moveFirstEntryLast } from '../../breakers/base/bundle.js';
import type { Breaker } from '../../breakers/breaker.js';
import { addCopy, pointAt, pointAway, removeItems } from '../../breakers/edit.js';
import { type ElementChange, furtherOnElement, onElement } from '../../breakers/invariants.js';
import { onMessage, onResource, removeEntries, retell, set, setActivity } from '../../breakers/written.js';

function letterIn(provenance: Resource): FhirObject | undefined {
  return objects(provenance, 'entity', 'what', 'identifier').find(({ value }) => String(value).includes('#'));
}

export const provenanceBreakers: Breaker[] = [
  onMessage('provenance-target', "No Provenance targets the message's own header.", ({ own, header }, draft) => {
    const target = firstObject(own?.provenance.target);
    if (!own || !target) return undefined;
    // Some releases demand that the target is in the message, and one allows a single header only.
    if (draft.choose([true, false])) pointAway(draft, target);
    else pointAt(draft, target, addCopy(draft, header));
    return { node: own.provenance, child: 'target' };
  }),
  onMessage(
    'provenance-previous/missing',
    'The Provenance does not name the message that this one follows.',
    ({ own }) => {
      if (!own?.previous) return undefined;
      removeItems(own.provenance, 'entity', (entity) => entity === own.previous?.entity);
      return { node: own.provenance, child: 'entity' };
    },
  ),
  onMessage(
    'provenance-previous/new-message',
    'A message that follows another has the activity "new-message".',
    ({ own }) => {
      if (!own?.previous || !own.activity?.endsWith('-message')) return undefined;
      setActivity(own.provenance, 'new-message');
      return { node: own.previous.entity };
    },
  ),
  onMessage('provenance-history', 'The Provenance of the previous message is left out.', (message, draft) => {
    const { own, sendings } = message;
    const previous = sendings.find((sending) => sending !== own && sending.headerId === own?.previous?.headerId);
    if (!own?.previous || !previous) return undefined;
    removeEntries(draft, previous.provenance);
    // In a thread, the segments that it listed would be the next fault.
    const payload = message.segments.filter(({ id }) => previous.segments.some(({ value }) => value === id));
    if (message.focus)
      removeItems(message.focus, 'payload', (item) => payload.some((segment) => segment.node === item));
    return { node: own.previous.entity, child: 'what' };
  }),
  onResource('provenance-time', 'The time of sending is only a date.', 'Provenance', (provenance) =>
    set(provenance, 'occurredDateTime', firstString(provenance.occurredDateTime)?.slice(0, 10)),
  ),
  onResource(
    'legacy-reference',
    "The previous letter's id stands before its location number.",
    'Provenance',
    (provenance) => {
      const letter = letterIn(provenance);
      return set(letter, 'value', firstString(letter, 'value')?.split('#').toReversed().join('#'));
    },
  ),

  onMessage('activity', 'The activity belongs to another standard.', ({ own }) =>
    own && !own.previous
      ? setActivity(own.provenance, own.activity === 'new-message' ? 'admit-inpatient' : 'new-message')
      : undefined,
  ),
];

export const headers = (bundle: FhirObject): FhirObject[] => entryResources(bundle, 'MessageHeader');

export const oneMore =
  (type: string): ElementChange =>
  (bundle, draft) => ({ node: addCopy(draft, draft.choose(entryResources(bundle, type))) });

/** For a receiver that counts patients by their numbers or names, `oneMore` adds none. */
export function anotherPatient(rule: string): Breaker {
  return furtherOnElement(
    rule,
    'other-person',
    'The message holds a second patient, who is someone else.',
    (bundle, draft) => {
      const node = addCopy(draft, draft.choose(entryResources(bundle, 'Patient')));
      node.identifier = [{ system: systems.cpr, value: '0101700000' }];
      node.name = [{ use: 'official', family: 'Kjær' }];
      retell([node]);
      return { node };
    },
  );
}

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
