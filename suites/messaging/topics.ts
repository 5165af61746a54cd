import { has, strings } from '../../fhir/select.js';
import { terminologyOf } from '../../fhir/terminology/terminology.js';
import type { FhirObject } from '../../fhir/value.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Message } from '../../profiles/messaging/reading/message.js';

/** One way in which the messages of a standard vary. */
export interface Topic {
  title: string;
  required: string[];
  /** What MedCom leaves to the vendor, or what a system cannot be made to send at will. */
  optional?: string[];
  shownBy(message: Message): string[];
}

export const messageKinds = 'Message kinds';

/** Names an EDIFACT or OIOXML letter, which not every standard answers. */
export const legacyLetterElement = 'Provenance.entity.what.identifier';

export function codesIn({ definitions }: Release, valueSet: string): string[] {
  return (terminologyOf(definitions).expand(valueSet) ?? []).map(({ code }) => code);
}

export function activityShown({ newest }: Message): string[] {
  return strings(newest?.activity);
}

/** A reply repeats an earlier attachment without its content, which shows nothing. */
export function attachmentKinds(attachment: FhirObject): string[] {
  if (has(attachment, 'data')) return strings(attachment, 'contentType');
  return has(attachment, 'url') ? ['link'] : [];
}
