import { createHash } from 'node:crypto';
import { withoutVersion } from '../../fhir/canonical.js';
import { ReferenceIndex } from '../../fhir/references.js';
import { firstString, objects, strings } from '../../fhir/select.js';
import type { FhirValue, Resource } from '../../fhir/value.js';
import type { Release } from '../catalogue/release.js';
import { versionIn } from '../detection/signs.js';
import { readParty, readProvider, type StatedProvider } from '../messaging/reading/content.js';
import { withoutUuidPrefix } from '../messaging/reading/values.js';
import { formatCodePrefix } from './codes.js';
import { type ClinicalDocument, readSubject } from './reading.js';
import { isSameTime } from './written-rules.js';

/** Each XDS attribute that a document settles, with its place in a DocumentReference. */
const places = {
  uniqueId: 'masterIdentifier.value',
  creationTime: 'content[0].attachment.creation',
  formatCode: 'content[0].format',
  mimeType: 'content[0].attachment.contentType',
  typeCode: 'type',
  classCode: 'category',
  title: 'content[0].attachment.title',
  languageCode: 'content[0].attachment.language',
  confidentialityCode: 'securityLabel',
  authorInstitution: 'author',
  authorPerson: 'author',
  legalAuthenticator: 'authenticator',
  patientId: 'subject',
  sourcePatientId: 'context.sourcePatientInfo',
  sourcePatientInfo: 'context.sourcePatientInfo',
  serviceStartTime: 'context.period.start',
  serviceStopTime: 'context.period.end',
  eventCodeList: 'context.event',
  size: 'content[0].attachment.size',
  hash: 'content[0].attachment.hash',
};

type Attribute = keyof typeof places;

/** What a document or its metadata says of each attribute. The systems of codes are left out: XDS has OIDs for them. */
export type Attributes = Partial<Record<Attribute, string>>;

function codesIn(concepts: FhirValue | undefined): string | undefined {
  return [...new Set(strings(concepts, 'coding', 'code'))].sort().join(', ') || undefined;
}

export function bareId(id: string | undefined): string | undefined {
  return id && withoutUuidPrefix(id).toLowerCase();
}

function described(patient: ReturnType<typeof readSubject> | undefined): string | undefined {
  return patient && [patient.name, patient.gender, patient.birthDate].filter(Boolean).join(', ');
}

/** The file as it was read. */
export interface DocumentFile {
  text: string;
  format: 'json' | 'xml';
}

export function attributesOfDocument(document: ClinicalDocument, release: Release, file?: DocumentFile): Attributes {
  const { composition, times, patient, profile = '' } = document;
  const name = release.standard?.document?.format;
  const version = (versionIn(profile) ?? release.version).split('.', 2).join('.');
  const isOwn = withoutVersion(profile) === release.document?.entryProfiles.Composition;
  // Only a person whom the Composition names is an authorPerson.
  const hasPerson = document.follow(composition, 'author').some(({ resourceType }) => resourceType !== 'Organization');
  return {
    uniqueId: bareId(document.uniqueId),
    creationTime: times.assembled,
    formatCode: name && isOwn ? `${formatCodePrefix}${name}-v${version}:full` : undefined,
    mimeType: file && `application/fhir+${file.format}`,
    typeCode: codesIn(composition.type),
    classCode: codesIn(composition.category),
    title: document.title,
    languageCode: firstString(composition.language)?.split('-')[0],
    confidentialityCode: firstString(composition.confidentiality),
    authorInstitution: document.sender.sor,
    authorPerson: hasPerson ? document.author?.name : undefined,
    legalAuthenticator: document.attester?.name,
    patientId: patient?.cpr,
    sourcePatientId: patient?.cpr,
    sourcePatientInfo: described(patient),
    serviceStartTime: times.start,
    serviceStopTime: times.end,
    eventCodeList: codesIn(objects(composition.event, 'code')),
    size: file && String(Buffer.byteLength(file.text)),
    hash: file && createHash('sha1').update(file.text).digest('base64'),
  };
}

/** `root` is the DocumentReference itself, or a Bundle that holds it. */
export function attributesOfMetadata(metadata: Resource, root: Resource): Attributes {
  const references = new ReferenceIndex(root);
  const follow = (...path: string[]): Resource[] =>
    objects(metadata, ...path).flatMap((reference) => references.resolve(reference, metadata) ?? []);
  const person = (node: Resource | undefined): StatedProvider | undefined =>
    readProvider(node, (reference, from) => references.resolve(reference, from));
  const [patient, source] = [follow('subject'), follow('context', 'sourcePatientInfo')].map(
    ([one]) => one && readSubject(one),
  );
  const authors = follow('author');
  const [attachment] = objects(metadata.content, 'attachment');
  return {
    uniqueId: bareId(firstString(metadata.masterIdentifier, 'value')),
    creationTime: firstString(attachment, 'creation'),
    formatCode: firstString(metadata.content, 'format', 'code'),
    mimeType: firstString(attachment, 'contentType')
      ?.replace(/\s*;.*/s, '')
      .replace('text/xml', 'application/fhir+xml'),
    typeCode: codesIn(metadata.type),
    classCode: codesIn(metadata.category),
    title: firstString(attachment, 'title'),
    languageCode: firstString(attachment, 'language')?.split('-')[0],
    confidentialityCode: codesIn(metadata.securityLabel),
    authorInstitution: readParty(authors.find(({ resourceType }) => resourceType === 'Organization')).sor,
    authorPerson: person(authors.find(({ resourceType }) => resourceType !== 'Organization'))?.name,
    legalAuthenticator: person(follow('authenticator')[0])?.name,
    patientId: patient?.cpr ?? firstString(metadata.subject, 'identifier', 'value'),
    sourcePatientId: firstString(metadata.context, 'sourcePatientInfo', 'identifier', 'value') ?? source?.cpr,
    sourcePatientInfo: described(source),
    serviceStartTime: firstString(metadata.context, 'period', 'start'),
    serviceStopTime: firstString(metadata.context, 'period', 'end'),
    eventCodeList: codesIn(objects(metadata.context, 'event')),
    size: attachment?.size === undefined ? undefined : String(attachment.size),
    hash: firstString(attachment, 'hash'),
  };
}

/** XDS demands these of all metadata, while a document need not have them. */
const alwaysInMetadata: Attribute[] = ['uniqueId', 'classCode', 'formatCode', 'mimeType'];
/** An on-demand document has neither. */
const ofStableDocuments: Attribute[] = ['size', 'hash'];

export interface Disagreement {
  /** In the DocumentReference. */
  element: string;
  message: string;
}

export function disagreements(document: Attributes, metadata: Attributes): Disagreement[] {
  return (Object.keys(places) as Attribute[]).flatMap((name) => {
    const [expected, found] = [document[name], metadata[name]];
    if (name.endsWith('Time') ? isSameTime(expected, found) : expected === found) return [];
    if (expected === undefined && alwaysInMetadata.includes(name)) return [];
    if ((expected === undefined || found === undefined) && ofStableDocuments.includes(name)) return [];
    const [said, wanted] = [found, expected].map((value) => value && `"${value}"`);
    return {
      element: places[name],
      message: `The ${name} is ${said ?? 'missing'}, but the document has ${wanted ?? 'none'}`,
    };
  });
}
