import { has, objects } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import type { Message } from '../message.js';
import { type FileRule, messageRule } from '../rule.js';
import { careCommunication, careCommunication5, either, homeCare, threads } from '../scopes.js';
import type { Segment } from '../segments.js';
import { sources } from '../sources.js';

const fileExtension = /\.(?:pdf|jpe?g|png|gif|tiff?|bmp)$/i;

function attachmentsFrom(origin: Segment['origin'], { segments, own }: Message): FhirObject[] {
  const allAreNew = own?.activity === 'new-message';
  return segments.flatMap((segment) =>
    segment.attachment && (allAreNew ? 'own' : segment.origin) === origin ? [segment.attachment] : [],
  );
}

function isEmpty(attachment: FhirObject): boolean {
  return !has(attachment, 'data') && !has(attachment, 'url');
}

export const attachmentRules: FileRule[] = [
  messageRule({
    name: 'attachment-content',
    summary: 'An attachment has its data, or its link, the first time that it is sent.',
    fix: 'Put the file into "data" as base64, or the link into "url".',
    source: sources.communication,
    appliesTo: either(careCommunication, homeCare),
    check(message, report) {
      for (const attachment of [...attachmentsFrom('own', message), ...objects(message.ofType('Media'), 'content')]) {
        if (!isEmpty(attachment)) continue;
        report(
          { node: attachment, child: 'data' },
          `The attachment ${quote(attachment.title)} has neither data nor a link.`,
        );
      }
    },
  }),
  messageRule({
    name: 'reply-attachment',
    summary: 'In a reply, an earlier attachment has neither its data nor its link.',
    fix: 'Remove "data" and "url", and keep the identifier, time, title and author.',
    source: sources.threads,
    appliesTo: threads,
    check(message, report) {
      if (message.own?.activity !== 'reply-message') return;
      for (const attachment of attachmentsFrom('earlier', message)) {
        if (isEmpty(attachment)) continue;
        const child = has(attachment, 'data') ? 'data' : 'url';
        report(
          { node: attachment, child },
          `The reply sends the ${child} of the earlier attachment ${quote(attachment.title)} again.`,
        );
      }
    },
  }),
  messageRule({
    name: 'forward-attachment',
    summary: 'A forward carries the data or link of every attachment.',
    fix: 'Take it from the message that first brought the attachment, since replies leave it out.',
    source: sources.communication,
    appliesTo: threads,
    check(message, report) {
      if (message.own?.activity !== 'forward-message') return;
      for (const attachment of attachmentsFrom('earlier', message).filter(isEmpty)) {
        report(
          { node: attachment, child: 'data' },
          `The attachment ${quote(attachment.title)} is forwarded without its content.`,
        );
      }
    },
  }),
  messageRule({
    name: 'attachment-title',
    summary: "The system adds no file extension to an attachment's title.",
    fix: "Take the extension off a title that comes from a file's name. A title that the user typed may keep it.",
    source: sources.communication,
    appliesTo: careCommunication5,
    check(message, report) {
      for (const attachment of attachmentsFrom('own', message)) {
        const { title } = attachment;
        if (typeof title !== 'string' || !has(attachment, 'data') || !fileExtension.test(title)) continue;
        report({ node: attachment, child: 'title' }, `The title ${quote(title)} ends in a file extension.`);
      }
    },
  }),
];
