import { firstObject, firstString } from '../../fhir/select.js';
import type { Resource } from '../../fhir/value.js';
import { xhtmlNamespace } from '../../fhir/xml/text.js';
import { profileUrl } from '../../profiles/codes/urls.js';
import { type ClinicalDocument, readClinicalDocument } from '../../profiles/document/reading.js';
import type { Breaker, Draft } from '../breakers/breaker.js';
import { addCopy, addEntry, pointAt, referenceTo } from '../breakers/edit.js';
import { bareUuid, onElement, onValue } from '../breakers/invariants.js';
import { type Change, named, onDraft, set } from '../breakers/written.js';
import { timeText } from '../building/stamp.js';

function documentOf({ release, resource }: Draft): ClinicalDocument | undefined {
  return release.document && readClinicalDocument(resource);
}

export function onDocument(id: string, description: string, change: Change<ClinicalDocument>): Breaker {
  return onDraft(id, description, (draft) => {
    const document = documentOf(draft);
    return document && change(document, draft);
  });
}

/** Gives the document's attachment other bytes. */
export function withData(id: string, description: string, change: (bytes: Buffer) => Buffer | string): Breaker {
  return onDocument(id, description, ({ attachments: [file] }) =>
    set(file, 'data', Buffer.from(change(Buffer.from(firstString(file, 'data') ?? '', 'base64'))).toString('base64')),
  );
}

/** An entry that no profile holds to anything, so that only the written rules do. */
function addEncounter({ composition }: ClinicalDocument, draft: Draft, content: Partial<Resource>): Resource {
  const kind = { system: 'http://terminology.hl7.org/CodeSystem/v3-ActCode', code: 'AMB' };
  const encounter = addEntry(draft, { resourceType: 'Encounter', ...content, status: 'finished', class: kind });
  composition.encounter = { reference: referenceTo(draft.resource, encounter) };
  return encounter;
}

function hoursEarlier(time: string | undefined, hours: number): string | undefined {
  const instant = Date.parse(time ?? '');
  return Number.isFinite(instant) ? timeText(Math.floor(instant / 1000) - hours * 3600) : undefined;
}

const withVersion1 = (uuid: string): string => uuid.replace(/(-\w{4}-)[45]/, '$11');

export const documentBreakers: Breaker[] = [
  {
    rule: 'fhir/unresolved-reference',
    name: 'encounter',
    apply(draft) {
      const node = documentOf(draft)?.composition;
      if (!node) return undefined;
      node.encounter = { reference: `urn:uuid:${draft.uuid()}` };
      return { description: "The Composition's encounter is not in the document.", at: { node, child: 'encounter' } };
    },
  },
  onValue(['medcom-document-bundle-id-uuid', 'word', () => 'dokument-1', "The Bundle's id", 'is no UUID']),
  onValue(['medcom-document-bundle-id-uuid', 'version-1', withVersion1, "The Bundle's id", 'is a UUID of version 1']),
  onValue(['medcom-uuid', 'no-prefix', bareUuid, 'The identifier', 'lacks "urn:uuid:"']),
  onValue(['medcom-uuid', 'version-1', withVersion1, 'The identifier', 'is a UUID of version 1']),
  onValue(['mhd-startswithuuid', undefined, bareUuid, 'The entryUUID', 'lacks "urn:uuid:"']),
  onValue([
    'medcom-datetime-has-time-offset-zulu',
    undefined,
    (time) => time.slice(0, 10),
    'The time',
    'is only a date',
  ]),
  onValue([
    'medcom-canonical-semver',
    undefined,
    (url) => url.replace(/(\|\d+)\..*/, '$1.x'),
    'The profile',
    'has no minor version',
  ]),
  onValue([
    'medcom-canonical-fixed-major',
    undefined,
    (url) => url.replace(/\|.*/, '|9.0'),
    'The profile',
    'has another major version',
  ]),
  onElement(
    'uuid',
    "The metadata's entryUUID is a number.",
    (identifier, _draft, { resourceType }) =>
      resourceType === 'DocumentReference' ? set(identifier, 'value', '4711') : undefined,
    'number',
  ),
  onDocument(
    'document-profile',
    'The Composition declares the profile that all standards build on.',
    ({ composition, profile }) =>
      set(firstObject(composition.meta), 'profile', [
        (profile ?? '').replace(/^[^|]*/, profileUrl('document', 'medcom-document-composition')),
      ]),
  ),
  onDocument('document-patient', 'A part of the document is about a second Patient.', (document, draft) => {
    const subject = { reference: '' };
    const part = document.focus?.subject
      ? document.focus
      : addEncounter(document, draft, { text: {}, identifier: document.patient?.node.identifier });
    pointAt(draft, subject, addCopy(draft, draft.choose(document.ofType('Patient'))));
    return set(part, 'subject', subject);
  }),
  onDocument('assembly-time', 'The document was assembled before it was last updated.', ({ bundle, times }) =>
    set(bundle, 'timestamp', hoursEarlier(times.updated, 2)),
  ),
  onDocument('resource-identifier', 'An Encounter has no identifier.', (document, draft) => ({
    node: addEncounter(document, draft, { text: {} }),
    child: 'identifier',
  })),
  onDocument('narrative/unprofiled', 'An Encounter has no narrative.', (document, draft) => ({
    node: addEncounter(document, draft, {
      identifier: [{ system: 'https://journal.test/fhir/kontakter', value: '4711' }],
    }),
    child: 'text',
  })),
  onDocument('document-title/other-patient', "The title has another patient's CPR number.", ({ composition, title }) =>
    set(
      composition,
      'title',
      title?.replace(/\d{10}/, (cpr) => (cpr === '0101700000' ? '0202700000' : '0101700000')),
    ),
  ),
  onDocument('document-title/hyphen', "The title's CPR number has a hyphen.", ({ composition, title }) =>
    set(composition, 'title', title?.replace(/\d{4}$/, '-$&')),
  ),
  onDocument('event-period', 'The event starts an hour before the Observation does.', ({ composition, times }) =>
    set(firstObject(composition.event, 'period'), 'start', hoursEarlier(times.start, 1)),
  ),
  {
    ...named('narrative-attachment/observation'),
    apply(draft) {
      const { node, attachment } = draft.choose(documentOf(draft)?.observations ?? []);
      const text = firstObject(node.text);
      const div = firstString(text, 'div') ?? `<div xmlns="${xhtmlNamespace}"></div>`;
      const at = set(text, 'div', div.replace(/<\/div>$/, `<p>${firstString(attachment, 'data')}</p></div>`));
      return at && { description: "A narrative holds an attachment's base64 data.", at };
    },
  },
];
