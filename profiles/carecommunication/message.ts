import type { Violation } from '../../fhir/finding.js';
import type { Invariant } from '../../fhir/profile/definition.js';
import { entryResources, objects, select, strings } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { listOf, quote } from '../../fhir/wording.js';
import { hints, type ProfileTable, urlOf } from '../catalogue/table.js';
import { only, since, upTo } from '../catalogue/versions.js';
import { exactlyOnePatient, firstEntryFollows, headerStatement, onFirstHeader } from '../invariants/bundle.js';
import {
  existsAt,
  isExactly,
  neverBroken,
  onObject,
  type Statement,
  targetsOf,
  violation,
} from '../invariants/predicate.js';
import { messagingMessage } from '../messaging/message.js';
import { careCommunicationHeader, careCommunicationProvenance } from './header-and-provenance.js';
import { recipientBelongsToHeader, senderBelongsToHeader } from './specific-parties.js';

/** HL7's validator reads only the first of several declared profiles here. */
function declaresFirst(resource: Resource, table: ProfileTable): true | Violation {
  const [first] = select(resource, 'meta', 'profile');
  if (typeof first === 'string' && first.startsWith(urlOf(table))) return true;
  const found = first === undefined ? 'declares no profile' : `declares ${quote(first)} first`;
  return violation(
    `The ${resource.resourceType} ${found}.`,
    resource,
    first === undefined ? 'meta' : 'meta.profile[0]',
  );
}

const headerDeclaresProfile: Invariant = onFirstHeader(
  {
    key: 'medcom-careCommunication-1',
    summary: `The first entry is a MessageHeader that declares ${careCommunicationHeader.name} in meta.profile.`,
    fix: `Put this message's header first, with "${urlOf(careCommunicationHeader)}" first in its meta.profile.`,
  },
  (header) => declaresFirst(header, careCommunicationHeader),
);

const ownActivities: Invariant = neverBroken({
  key: 'medcom-careCommunication-3',
  summary: "Every Provenance's activity is one of CareCommunication's own.",
  fix: 'Use an activity such as "new-message" or "reply-message".',
});

const someProvenanceDeclaresProfile: Invariant = onObject(
  {
    key: 'medcom-careCommunication-3',
    summary: `A Provenance declares ${careCommunicationProvenance.name}, and nothing else, in meta.profile.`,
    fix: `Set the Provenance's meta.profile to "${urlOf(careCommunicationProvenance)}" alone, without a version.`,
  },
  (bundle) => {
    const records = entryResources(bundle, 'Provenance');
    const url = urlOf(careCommunicationProvenance);
    if (records.some((record) => isExactly(select(record, 'meta', 'profile'), url))) return true;
    if (!records[0]) return violation('The message holds no Provenance.', bundle, 'entry');
    const found = listOf(strings(records[0], 'meta', 'profile').map(quote), 'and');
    return violation(`The Provenance declares ${found || 'no profile'}.`, records[0], 'meta');
  },
);

const everyProvenanceDeclaresProfile: Invariant = onObject(
  {
    key: 'medcom-careCommunication-3',
    summary: `Every Provenance declares ${careCommunicationProvenance.name} in meta.profile.`,
    fix: `Put "${urlOf(careCommunicationProvenance)}" first in the Provenance's meta.profile.`,
  },
  (bundle) =>
    entryResources(bundle, 'Provenance')
      .map((record) => declaresFirst(record, careCommunicationProvenance))
      .find((outcome) => outcome !== true) ?? true,
);

/** As published, one good resource satisfies the rule for all, and a message without any breaks it. */
function someResourceHas(statement: Statement, type: string, path: [string, ...string[]], lack: string): Invariant {
  return onObject(statement, (bundle) => {
    const resources = entryResources(bundle, type);
    if (!resources[0]) return violation(`The message holds no ${type}.`, bundle, 'entry');
    return existsAt(resources, ...path) || violation(`The ${type} has ${lack}.`, resources[0], path[0]);
  });
}

const practitionerHasName: Invariant = someResourceHas(
  {
    key: 'medcom-careCommunication-4',
    summary: 'The message holds a Practitioner with a name.',
    fix: "Put the author in the Bundle as a Practitioner, with the author's given and family name.",
  },
  'Practitioner',
  ['name'],
  'no name',
);

const roleHasPractitioner: Invariant = someResourceHas(
  {
    key: 'medcom-careCommunication-13',
    summary: 'The message holds a PractitionerRole that refers to a Practitioner.',
    fix: "Let the author's PractitionerRole refer to the Practitioner who holds the role.",
  },
  'PractitionerRole',
  ['practitioner', 'reference'],
  'no reference to a Practitioner',
);

const onlyTheReferencedEncounter: Invariant = onObject(
  {
    key: 'medcom-careCommunication-15',
    summary: 'The message holds no Encounter but the one that the Communication refers to, and that one has an id.',
    fix: 'Keep one Encounter with an id and refer to it in Communication.encounter, or leave both out.',
  },
  (bundle, context) => {
    const letters = entryResources(bundle, 'Communication');
    const held = entryResources(bundle, 'Encounter');
    const referring = letters.find((letter) => existsAt(letter, 'encounter'));
    if (!held[0])
      return !referring || violation('The message holds no Encounter for this to refer to.', referring, 'encounter');
    const referred = letters.flatMap((letter) => targetsOf(objects(letter.encounter), context, letter));
    // As published it compares ids, so an Encounter that has none is not seen beside one that has.
    const ids = strings(held, 'id');
    if (ids.length > 0 && ids.join() === strings(referred, 'id').join()) return true;
    const stray = held.find((encounter) => !referred.includes(encounter));
    if (!stray) return violation('The Encounter has no id.', held[0], 'id');
    return referred.length === 0 && letters[0]
      ? violation('The message holds an Encounter that the Communication does not refer to.', letters[0], 'encounter')
      : violation(`The message holds ${held.length} Encounters.`, stray);
  },
);

export const careCommunicationMessage: ProfileTable = {
  guide: 'carecommunication',
  id: 'medcom-careCommunication-message',
  name: 'MedComCareCommunicationMessage',
  type: 'Bundle',
  parent: messagingMessage,
  rows: () => ({
    $this: [
      only('2.1.0', neverBroken(headerStatement('medcom-careCommunication-1', careCommunicationHeader)), ownActivities),
      only(
        '4.0.3',
        firstEntryFollows('medcom-careCommunication-1', careCommunicationHeader),
        someProvenanceDeclaresProfile,
      ),
      since('5.0.2', headerDeclaresProfile, everyProvenanceDeclaresProfile),
      exactlyOnePatient('medcom-careCommunication-2'),
      practitionerHasName,
      upTo('4.0.3', senderBelongsToHeader('references'), recipientBelongsToHeader('references')),
      since('5.0.2', senderBelongsToHeader('resources'), recipientBelongsToHeader('resources')),
      roleHasPractitioner,
      since('5.0.4', onlyTheReferencedEncounter),
    ],
    'entry.resource': [since('5.0.2', '1..', hints({ min: 'Put a resource in the entry, or remove the entry.' }))],
  }),
};
