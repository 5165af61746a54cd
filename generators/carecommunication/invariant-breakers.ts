import { entryResources, firstString, objects } from '../../fhir/select.js';
import { clone, type FhirObject, type Resource } from '../../fhir/value.js';
import type { Breaker, Draft } from '../breakers/breaker.js';
import { removeElement, resourcesOf } from '../breakers/edit.js';
import {
  type ElementChange,
  follow,
  onElement,
  onValue,
  removeFromAll,
  unknownDefinition,
  withCodeAndText,
} from '../breakers/invariants.js';
import { set } from '../breakers/written.js';
import { headerNotFirst, headers, oneMore } from '../messaging/breakers/provenance.js';

const key = (number: number): string => `medcom-careCommunication-${number}`;

function authorRoles(draft: Draft, communication: Resource): Resource[] {
  return follow(draft, [communication], 'payload', 'extension', 'valueReference');
}

function setCategory(communication: FhirObject, code: string): void {
  for (const coding of objects(communication, 'category', 'coding')) {
    coding.code = code;
    removeElement(coding, 'display');
  }
}

/** Moves the specific sender or recipient at `party` into the organisation that the header names at `organisation`. */
function moveParty(party: string[], organisation: string[]): ElementChange {
  return (bundle, draft) => {
    const node = draft.choose(follow(draft, entryResources(bundle, 'Communication'), ...party));
    const reference = clone(draft.choose(objects(entryResources(bundle, 'MessageHeader'), ...organisation)));
    return node.resourceType === 'CareTeam'
      ? set(node, 'managingOrganization', [reference])
      : set(node, 'organization', reference);
  };
}

/** For a key that stands on the Bundle only in some releases. */
function inBundle(number: number, name: string, description: string, change: ElementChange): Breaker {
  return onElement(
    key(number),
    description,
    (node, ...rest) => (node.resourceType === 'Bundle' ? change(node, ...rest) : undefined),
    name,
  );
}

export const letterInvariantBreakers: Breaker[] = [
  onValue([
    'medcom-carecommunication-authorcontact',
    undefined,
    () => 'ukendt',
    "The author's phone number",
    'has no digit',
  ]),
  onValue([
    'medcom-carecommunication-definition-url',
    undefined,
    unknownDefinition,
    'The definition',
    "is not CareCommunication's",
  ]),
  onValue([
    'medcom-carecommunication-definition-url',
    'no-version',
    (url) => url.replace(/\|.*/, ''),
    'The definition',
    'has no version',
  ]),
  headerNotFirst(key(1)),
  onElement(
    key(1),
    'The MessageHeader declares no profile.',
    (bundle) => removeFromAll(headers(bundle), 'meta'),
    'no-meta',
  ),
  onElement(key(3), 'No Provenance declares a profile.', (bundle) =>
    removeFromAll(entryResources(bundle, 'Provenance'), 'meta'),
  ),
  onElement(key(2), 'The message holds two patients.', oneMore('Patient')),
  onElement(key(4), 'No practitioner has a name.', (bundle) =>
    removeFromAll(entryResources(bundle, 'Practitioner'), 'name'),
  ),
  onElement(key(5), 'The letter has a priority, but its category is not "regarding-referral".', (communication) => {
    const category = firstString(communication, 'category', 'coding', 'code');
    if (category === 'regarding-referral') setCategory(communication, 'nursing');
    return set(communication, 'priority', 'asap');
  }),
  onElement(key(6), 'The category is "other", but the letter has no topic.', (node) => {
    setCategory(node, 'other');
    for (const name of ['topic', 'priority']) removeElement(node, name);
    return { node, child: 'topic' };
  }),
  onElement(
    key(7),
    'No author has a role.',
    (_, draft, communication) => removeFromAll(authorRoles(draft, communication), 'code'),
    'no-role',
  ),
  onElement(
    key(7),
    "An author's role has both a code and a text.",
    (_, draft, communication) => withCodeAndText(draft.choose(authorRoles(draft, communication))),
    'code-and-text',
  ),
  onElement(key(8), 'No author has a name.', (_, draft, communication) =>
    removeFromAll(follow(draft, authorRoles(draft, communication), 'practitioner'), 'name'),
  ),
  onElement(key(9), 'The Encounter names no episode of care.', (_, draft, communication) =>
    removeFromAll(follow(draft, [communication], 'encounter'), 'episodeOfCare'),
  ),
  onElement(key(10), 'The status is "completed".', (communication) => set(communication, 'status', 'completed')),
  onElement(
    key(11),
    'The specific sender belongs to the receiving organisation.',
    moveParty(['extension', 'valueReference'], ['destination', 'receiver']),
  ),
  onElement(
    key(12),
    'The specific recipient belongs to the sending organisation.',
    moveParty(['recipient'], ['sender']),
  ),
  onElement(key(13), 'No role refers to a practitioner.', (bundle) =>
    removeFromAll(entryResources(bundle, 'PractitionerRole'), 'practitioner'),
  ),
  onElement(key(15), 'The encounter is given as text, not as a reference.', (_, draft) =>
    set(draft.choose(resourcesOf(draft, 'Communication')), 'encounter', { display: 'Indlæggelse' }),
  ),
  inBundle(15, 'unreferenced', 'The Communication does not refer to the Encounter.', (bundle) =>
    removeFromAll(entryResources(bundle, 'Communication'), 'encounter'),
  ),
  inBundle(15, 'second', 'The message holds a second Encounter.', oneMore('Encounter')),
];
