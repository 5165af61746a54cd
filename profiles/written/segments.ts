import { firstObject, objects } from '../../fhir/select.js';
import { type FhirObject, isObject } from '../../fhir/value.js';
import type { CommunicationExtensionUrls } from '../codes/urls.js';

/** One payload of a CareCommunication: a text or an attachment, with its signature. */
export interface Segment {
  payload: FhirObject;
  identifier?: FhirObject;
  id?: string;
  date?: string;
  /** A Reference. */
  author?: FhirObject;
  attachment?: FhirObject;
  /** Which Provenance lists it: this message's, an earlier message's, or none. */
  origin?: 'own' | 'earlier';
}

export function readSegment(payload: FhirObject, urls: CommunicationExtensionUrls): Segment {
  let identifier: FhirObject | undefined;
  let author: FhirObject | undefined;
  let date: string | undefined;
  for (const { url, valueIdentifier, valueReference, valueDateTime } of objects(payload.extension)) {
    if (url === urls.identifier) identifier ??= firstObject(valueIdentifier);
    else if (url === urls.author) author ??= firstObject(valueReference);
    else if (url === urls.date && typeof valueDateTime === 'string') date ??= valueDateTime;
  }
  const id = typeof identifier?.value === 'string' ? identifier.value : undefined;
  const attachment = isObject(payload.contentAttachment) ? payload.contentAttachment : undefined;
  return { payload, identifier, id, date, author, attachment, origin: undefined };
}
