import { objects } from '../../fhir/select.js';
import { type FhirObject, isObject, type Resource } from '../../fhir/value.js';
import { valueSets } from '../../profiles/codes/urls.js';
import type { Author } from '../domain.js';
import type { CareCommunicationOrder } from '../order.js';
import type { Composer, Reference } from './composer.js';
import type { Guide } from './guide.js';
import type { Previous } from './previous.js';
import { addProfessional, assignedIdentifier, attachmentContent, phone } from './resources.js';

export const communicationProfile = 'MedComCareCommunication';

/** The URL of the extension in a slice of the Communication, such as `payload.extension:date`. */
export function extensionUrl(guide: Guide, slice: string): string | undefined {
  return guide.element(communicationProfile, `Communication.${slice}`)?.types?.[0]?.profiles?.[0]?.split('|')[0];
}

/** The segments that an order adds, and their identifiers. */
export function newSegments(
  composer: Composer,
  order: Pick<CareCommunicationOrder, 'text' | 'author' | 'attachments'>,
  sender: Reference,
): { payload: FhirObject[]; identifiers: string[] } {
  const { guide } = composer;
  const identifiers: string[] = [];
  const url = (name: string) => extensionUrl(guide, `payload.extension:${name}`);

  function extensions(author: Author | undefined, identified: boolean): FhirObject[] {
    const all: FhirObject[] = [{ url: url('date'), valueDateTime: composer.time }];
    if (identified) {
      const identifier = assignedIdentifier(composer, sender);
      identifiers.push(identifier.value);
      all.push({ url: url('identifier'), valueIdentifier: identifier });
    }
    if (author) {
      all.push({ url: url('author'), valueReference: addProfessional(composer, author, sender) });
      all.push({ url: url('authorContact'), valueContactPoint: phone(author.phone) });
    }
    return all;
  }

  const textHasIdentifier = guide.requires(communicationProfile, 'Communication.payload:string.extension:identifier');
  const payload: FhirObject[] = [{ extension: extensions(order.author, textHasIdentifier), contentString: order.text }];
  for (const attachment of order.attachments ?? []) {
    if (attachment.contentType) guide.coding(valueSets.attachmentTypes, attachment.contentType, 'attachment type');
    payload.push({ extension: extensions(attachment.author, true), contentAttachment: attachmentContent(attachment) });
  }
  return { payload, identifiers };
}

/** A reply repeats an attachment without its content, which the other party has already. */
export function earlierSegments(
  previous: Previous,
  communication: Resource,
  attachments: 'keep' | 'empty' | 'omit',
): FhirObject[] {
  const segments = objects(communication, 'payload').filter((one) => attachments !== 'omit' || !one.contentAttachment);
  return segments.map((segment) => {
    const { contentAttachment } = segment;
    if (attachments === 'keep' || !isObject(contentAttachment)) return previous.carry(segment, communication);

    const emptied = { ...contentAttachment, data: undefined, url: undefined, size: undefined, hash: undefined };
    return previous.carry({ ...segment, contentAttachment: emptied }, communication);
  });
}

/** Segments stay in the order of writing, unless the release wants all texts before the attachments. */
export function inSliceOrder(guide: Guide, payload: FhirObject[]): FhirObject[] {
  if (!guide.element(communicationProfile, 'Communication.payload')?.slicing?.ordered) return payload;
  return payload.toSorted((a, b) => Number('contentAttachment' in a) - Number('contentAttachment' in b));
}
