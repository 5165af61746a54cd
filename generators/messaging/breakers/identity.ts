import { placeOf } from '../../../fhir/profile/occurrences.js';
import { firstObject, firstString, objects } from '../../../fhir/select.js';
import { clone, type FhirObject, isObject } from '../../../fhir/value.js';
import { systems } from '../../../profiles/codes/urls.js';
import { identifierIn } from '../../../profiles/messaging/reading/values.js';
import type { Breaker, Draft } from '../../breakers/breaker.js';
import { appendValue } from '../../breakers/edit.js';
import { spotsOf } from '../../breakers/spots.js';
import { onDraft, onMessage, onResource, remove, replaceText, set } from '../../breakers/written.js';

/** Changes a UUID that the published invariant has accepted, into another that it accepts. */
function pastInvariant(id: string, description: string, change: (value: string) => string): Breaker {
  return onDraft(id, description, (draft) => {
    const occurrence = draft.choose(draft.sites('medcom-uuidv4').flatMap(({ values }) => values));
    const place = isObject(occurrence.value) ? { node: occurrence.value, child: 'value' } : placeOf(occurrence);
    const value = firstString(place.node, place.child ?? '');
    if (value === undefined) return undefined;
    // A segment's identifier stands in its Provenance too.
    if (value.startsWith('urn:uuid:')) replaceText(draft.resource, value, change(value));
    return set(place.node, place.child ?? '', change(value));
  });
}

/** The telephone numbers that stand in extensions, as an author's does. */
function contactPoints(draft: Draft): FhirObject[] {
  return spotsOf(draft).flatMap(({ name, value }) => (name === 'valueContactPoint' ? objects(value) : []));
}

function inDefinition(name: string, description: string, ending: string): Breaker {
  return onResource(`message-definition/${name}`, description, 'MessageHeader', (header) =>
    set(header, 'definition', firstString(header.definition)?.replace(/\|.*/, ending)),
  );
}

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
  onResource('source-endpoint/of-receiver', "The source has the receiver's endpoint.", 'MessageHeader', (header) =>
    set(firstObject(header.source) ?? {}, 'endpoint', firstString(header.destination, 'endpoint')),
  ),
  onResource(
    'source-endpoint/longer-id',
    "The SOR id in the source's endpoint has a digit too many.",
    'MessageHeader',
    (header) => set(firstObject(header.source) ?? {}, 'endpoint', `${firstString(header.source, 'endpoint')}4`),
  ),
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
    if (identifierIn(patient, systems.cpr) === undefined) return undefined;
    const node = { use: 'temp', system: systems.xEcpr, value: '0101501XX0' };
    appendValue(patient, 'identifier', node);
    return { node };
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
    (value) => `${value.slice(0, 23)}1${value.slice(24)}`,
  ),
  pastInvariant('uuid-v4/trailing-text', 'An identifier has text after its UUID.', (value) => `${value}XYZ`),
  onDraft('phone-number', 'A telephone number is "ring-mig".', (draft) =>
    set(draft.choose(contactPoints(draft)), 'value', 'ring-mig'),
  ),
  inDefinition('no-version', "The header's definition has no version.", ''),
  inDefinition('other-version', "The header's definition has the version 0.9.", '|0.9'),
  onMessage('attachment-content', 'A new attachment has no data.', ({ segments, ofType, own }, draft) => {
    const attachments = own?.previous ? [] : segments.flatMap(({ attachment }) => (attachment ? [attachment] : []));
    return remove(draft.choose([...attachments, ...objects(ofType('Media'), 'content')]), 'data');
  }),
];
