import { entryResources, firstObject, firstString, objects } from '../../fhir/select.js';
import { clone, type FhirObject, type Resource } from '../../fhir/value.js';
import type { Breaker, Draft } from '../breakers/breaker.js';
import { appendValue, removeElement, resourcesOf } from '../breakers/edit.js';
import { faultsOf } from '../breakers/formats.js';
import {
  type ElementChange,
  follow,
  furtherOnElement,
  onElement,
  onValue,
  removeFromAll,
  unknownDefinition,
  withCodeAndText,
} from '../breakers/invariants.js';
import { set } from '../breakers/written.js';
import { anotherPatient, headerNotFirst, headers, oneMore } from '../messaging/breakers/provenance.js';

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
function moveParty(party: string[], organisation: string[], type?: string): ElementChange {
  return (bundle, draft) => {
    const node = draft.choose(
      follow(draft, entryResources(bundle, 'Communication'), ...party).filter(
        ({ resourceType }) => resourceType === (type ?? resourceType),
      ),
    );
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

function priorityIn(name: string, category: string, priority: string): Breaker {
  const description = `The letter has the priority "${priority}", but its category is "${category}".`;
  return furtherOnElement(key(5), name, description, (communication) => {
    setCategory(communication, category);
    if (category === 'other') communication.topic ??= { text: 'Opfølgning' };
    return set(communication, 'priority', priority);
  });
}

const otherWithoutTopic: ElementChange = (node) => {
  setCategory(node, 'other');
  for (const name of ['topic', 'priority']) removeElement(node, name);
  return { node, child: 'topic' };
};

/** The role of the first or last of several authors. */
function oneAuthor(at: 0 | -1, change: (role: Resource) => ReturnType<ElementChange>): ElementChange {
  return (_, draft, communication) => {
    const roles = [...new Set(authorRoles(draft, communication))];
    const role = roles.length > 1 ? roles.at(at) : undefined;
    return role && change(role);
  };
}

const withoutCode = (role: Resource): ReturnType<ElementChange> => removeFromAll([role], 'code');

/** Adds a copy recipient that is sound but for being there, and has the primary one's endpoint. */
const copyLikePrimary: Breaker = {
  rule: 'MedComCareCommunicationMessageHeader/MessageHeader.destination:cc/max',
  name: 'like-primary',
  further: true,
  apply(draft) {
    const header = draft.choose(headers(draft.resource));
    const copy = clone(draft.choose(objects(header, 'destination')));
    const use = draft.choose(objects(copy, 'extension', 'valueCoding'));
    use.code = 'cc';
    removeElement(use, 'display');
    appendValue(header, 'destination', copy);
    return { description: 'The primary receiver is a cc destination too, which is not allowed.', at: { node: copy } };
  },
};

const furtherWays: Breaker[] = [
  ...faultsOf('medcom-carecommunication-definition-url', 'The definition', {
    'wrong-case': [(url) => url.replace(/[^/|]+(?=\||$)/, (name) => name.toUpperCase()), 'has its name in upper case'],
    'longer-name': [(url) => url.replace(/\||$/, 'Draft$&'), 'has a longer name'],
    'other-version': [(url) => url.replace(/\|\d+/, '|9'), 'is of another major version'],
  }),
  copyLikePrimary,
  anotherPatient(key(2)),
  priorityIn('routine', 'nursing', 'routine'),
  priorityIn('category-other', 'other', 'asap'),
  priorityIn('category-acute', 'acute-ambulant', 'asap'),
  priorityIn('category-results', 'examination-results', 'routine'),
  priorityIn('category-case', 'Regarding-Referral', 'asap'),
  furtherOnElement(
    key(5),
    'referral-as-text',
    'The letter has a priority, but only the text of its category says referral.',
    (node) => {
      setCategory(node, 'nursing');
      set(firstObject(node.category), 'text', 'regarding-referral');
      return set(node, 'priority', 'asap');
    },
  ),
  furtherOnElement(
    key(6),
    'category-text',
    'The category is "other" and has a text, but there is no topic.',
    (node, ...rest) => {
      set(firstObject(node.category), 'text', 'Opfølgning');
      return otherWithoutTopic(node, ...rest);
    },
  ),
  furtherOnElement(
    key(6),
    'in-thread',
    'The category of a later letter is "other", but it has no topic.',
    (node, draft, letter) =>
      resourcesOf(draft, 'Provenance').length > 1 ? otherWithoutTopic(node, draft, letter) : undefined,
  ),
  furtherOnElement(key(7), 'first-no-role', 'The first of several authors has no role.', oneAuthor(0, withoutCode)),
  furtherOnElement(key(7), 'last-no-role', 'The last of several authors has no role.', oneAuthor(-1, withoutCode)),
  furtherOnElement(
    key(7),
    'last-code-and-text',
    "The last author's role has both a code and a text.",
    oneAuthor(-1, withCodeAndText),
  ),
  furtherOnElement(key(9), 'display-only', 'The episode of care is a text, not an identifier.', (_, draft, letter) =>
    set(draft.choose(follow(draft, [letter], 'encounter')), 'episodeOfCare', [{ display: 'Indlæggelse' }]),
  ),
  furtherOnElement(
    key(11),
    'professional',
    'The sending professional belongs to the receiving organisation.',
    moveParty(['extension', 'valueReference'], ['destination', 'receiver'], 'PractitionerRole'),
  ),
  furtherOnElement(
    key(12),
    'professional',
    'The receiving professional belongs to the sending organisation.',
    moveParty(['recipient'], ['sender'], 'PractitionerRole'),
  ),
];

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
  onElement(key(6), 'The category is "other", but the letter has no topic.', otherWithoutTopic),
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
  ...furtherWays,
];
