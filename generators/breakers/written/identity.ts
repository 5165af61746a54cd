import { placeOf } from '../../../fhir/profile/occurrences.js';
import { firstObject, firstString, objects } from '../../../fhir/select.js';
import { clone, type FhirObject, isObject } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import type { Breaker } from '../breaker.js';
import { appendValue } from '../edit.js';
import { onDraft, onMessage, onResource, remove, replaceText, set } from './change.js';

/** Changes a value that one of these published invariants has accepted, into another that it accepts. */
function pastInvariant(id: string, description: string, keys: string[], change: (value: string) => string): Breaker {
  return onDraft(id, description, (draft) => {
    const occurrence = draft.choose(keys.flatMap((key) => draft.sites(key)).flatMap(({ values }) => values));
    const place = isObject(occurrence.value) ? { node: occurrence.value, child: 'value' } : placeOf(occurrence);
    const value = firstString(place.node, place.child ?? '');
    if (value === undefined) return undefined;
    // A segment's identifier stands in its Provenance too.
    if (value.startsWith('urn:uuid:')) replaceText(draft.resource, value, change(value));
    return set(place.node, place.child ?? '', change(value));
  });
}

const uuidKeys = ['medcom-uuidv4'];
const definitionKeys = ['medcom-carecommunication-definition-url', 'medcom-hcobs-definition-url'];

function localEpisodes(encounter: FhirObject): FhirObject[] {
  return objects(encounter, 'episodeOfCare', 'identifier').filter(({ system }) => system !== systems.lpr3);
}

export const identityBreakers: Breaker[] = [
  onMessage('bundle-id', "The Bundle's id is no UUID.", ({ bundle }, draft) =>
    set(bundle, 'id', draft.uuid().slice(0, 13)),
  ),
  onMessage('resource-id', "The patient's id is no UUID.", ({ bundle, ofType }, draft) => {
    const patient = draft.choose(ofType('Patient'));
    // Under a urn:uuid: the id can change on its own. Elsewhere it is part of the fullUrl and of each reference.
    const isInUrls = !firstString(bundle, 'entry', 'fullUrl')?.startsWith('urn:');
    if (isInUrls) replaceText(bundle, String(patient.id), 'patient-1');
    return set(patient, 'id', 'patient-1');
  }),
  onResource('cc-receiver', 'A copy goes to the primary receiver.', 'MessageHeader', (header) => {
    const [primary] = objects(header.destination);
    const copy = clone(primary);
    const use = firstObject(copy, 'extension', 'valueCoding');
    if (!copy || use?.code !== 'primary') return undefined;
    use.code = 'cc';
    delete use.display;
    appendValue(header, 'destination', copy);
    return { node: copy, child: 'receiver' };
  }),
  onResource('patient-identifier', 'The patient has only a local identifier.', 'Patient', (patient) =>
    set(patient, 'identifier', [{ system: 'urn:ietf:rfc:3986', value: 'urn:oid:2.999.1' }]),
  ),
  onResource('ecpr-with-cpr', 'The patient has both an eCPR and a CPR number.', 'Patient', (patient) => {
    const identifiers = objects(patient.identifier);
    if (!identifiers[0] || identifiers.some(({ system }) => system === systems.cpr)) return undefined;
    appendValue(patient, 'identifier', { system: systems.cpr, value: '0101500000' });
    return { node: identifiers[0] };
  }),
  onResource(
    'episode-of-care-identifier/no-hyphens',
    'The episode of care is a UUID without hyphens, as in EDIFACT.',
    'Encounter',
    (encounter, draft) => {
      const identifier = draft.choose(localEpisodes(encounter));
      return set(identifier, 'value', firstString(identifier.value)?.replaceAll('-', ''));
    },
  ),
  onResource(
    'episode-of-care-identifier/no-system',
    'The episode-of-care identifier has no system.',
    'Encounter',
    (encounter, draft) => remove(draft.choose(localEpisodes(encounter)), 'system'),
  ),
  pastInvariant(
    'uuid-v4/version-1',
    'An identifier is a version 1 UUID.',
    uuidKeys,
    (value) => `${value.slice(0, 23)}1${value.slice(24)}`,
  ),
  pastInvariant('uuid-v4/trailing-text', 'An identifier has text after its UUID.', uuidKeys, (value) => `${value}XYZ`),
  pastInvariant(
    'phone-number',
    'A telephone number is "ring-mig".',
    ['medcom-core-contact', 'medcom-carecommunication-authorcontact'],
    () => 'ring-mig',
  ),
  pastInvariant('message-definition/no-version', "The header's definition has no version.", definitionKeys, (value) =>
    value.replace(/\|.*/, ''),
  ),
  pastInvariant(
    'message-definition/other-version',
    "The header's definition has the version 0.9.",
    definitionKeys,
    (value) => value.replace(/\|.*/, '|0.9'),
  ),
];
