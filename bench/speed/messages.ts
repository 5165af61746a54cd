import { randomBytes } from 'node:crypto';
import { linkSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Format, readDocument, writeResource } from '../../fhir/document.js';
import { objects } from '../../fhir/select.js';
import type { FhirObject, Resource } from '../../fhir/value.js';
import { publishedMessages } from '../../test-support/published-files.js';

/** MedCom's 32 test-protocol messages. */
export function protocolMessages(): string[] {
  return publishedMessages('carecommunicationtestscripts@5.0.0').map(({ text }) => text);
}

/** Those of about 20 kB, which is all but the ones with large attachments or long threads. */
export function typicalMessages(format: Format = 'json'): string[] {
  const typical = protocolMessages().filter(({ length }) => length < 30_000);
  return format === 'json' ? typical : typical.map((text) => writeResource(parse(text), format));
}

function parse(text: string): Resource {
  return readDocument(text).resource as Resource;
}

/** Fills a folder with the messages, over and over. The repeats are hard links, which spares the disk. */
export function fillFolder(folder: string, messages: string[], count: number, format: Format = 'json'): string {
  mkdirSync(folder, { recursive: true });
  const fileOf = (index: number): string => join(folder, `${index}.${format}`);
  for (let index = 0; index < count; index++) {
    if (index < messages.length) writeFileSync(fileOf(index), messages[index] as string);
    else linkSync(fileOf(index % messages.length), fileOf(index));
  }
  return folder;
}

/** A message whose attachment is about this many bytes of base64. */
export function withAttachment(bytes: number): string {
  const attachmentsOf = (message: Resource): FhirObject[] =>
    objects(message, 'entry', 'resource', 'payload', 'contentAttachment').filter(({ data }) => data !== undefined);
  const message = protocolMessages()
    .toSorted((a, b) => a.length - b.length)
    .map(parse)
    .find((one) => attachmentsOf(one).length > 0) as Resource;
  Object.assign(attachmentsOf(message)[0] as FhirObject, {
    data: randomBytes(bytes * 0.75).toString('base64'),
    size: undefined,
    hash: undefined,
  });
  return JSON.stringify(message);
}

/** A message with this many more text segments, each with an author of its own, and so twice as many more entries. */
export function withAuthors(count: number): string {
  const [text = ''] = typicalMessages().toSorted((a, b) => a.length - b.length);
  const message = parse(text);
  const entries = message.entry as FhirObject[];
  const entryOf = (type: string): FhirObject =>
    entries.find(({ resource }) => (resource as Resource).resourceType === type) as FhirObject;
  const payload = (entryOf('Communication').resource as Resource).payload as FhirObject[];
  const author = [entryOf('PractitionerRole'), entryOf('Practitioner')];
  const ids = author.map(({ resource }) => (resource as Resource).id as string);
  const template = JSON.stringify([payload[0], ...author]);
  for (let index = 0; index < count; index++) {
    const renamed = ids.reduce(
      (copy, id) => copy.replaceAll(id, index.toString(16).padStart(8, '0') + id.slice(8)),
      template,
    );
    const [segment, ...added] = JSON.parse(renamed) as [FhirObject, ...FhirObject[]];
    payload.push(segment);
    entries.push(...added);
  }
  return JSON.stringify(message);
}
