import { has } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { since, type Versioned } from '../../catalogue/versions.js';
import type { Segment } from '../../messaging/reading/content.js';
import type { Message } from '../../messaging/reading/message.js';
import { attachmentContent, hasContent } from '../../messaging/written/size.js';
import { type FileRule, messageRule } from '../../written/rule.js';
import { letterPages } from '../codes.js';

const fileExtension = /\.(?:pdf|jpe?g|png|gif|tiff?|bmp)$/i;

function attachmentsFrom(origin: Segment['origin'], { segments, own }: Message): FhirObject[] {
  const allAreNew = own?.activity === 'new-message';
  return segments.flatMap((segment) =>
    segment.attachment && (allAreNew ? 'own' : segment.origin) === origin ? [segment.attachment] : [],
  );
}

const replyAttachment: FileRule = messageRule({
  name: 'reply-attachment',
  summary: 'In a reply, an earlier attachment has neither its data nor its link.',
  fix: 'Remove "data" and "url", and keep the identifier, time, title and author.',
  source: letterPages.threads,
  check(message, report) {
    if (message.own?.activity !== 'reply-message') return;
    for (const attachment of attachmentsFrom('earlier', message)) {
      if (!hasContent(attachment)) continue;
      const child = has(attachment, 'data') ? 'data' : 'url';
      report(
        { node: attachment, child },
        `The reply sends the ${child} of the earlier attachment ${quote(attachment.title)} again.`,
      );
    }
  },
});

const forwardAttachment = messageRule({
  name: 'forward-attachment',
  summary: 'A forward carries the data or link of every attachment.',
  fix: 'Take it from the message that first brought the attachment, since replies leave it out.',
  source: letterPages.communication,
  check(message, report) {
    if (message.own?.activity !== 'forward-message') return;
    for (const attachment of attachmentsFrom('earlier', message)) {
      if (hasContent(attachment)) continue;
      report(
        { node: attachment, child: 'data' },
        `The attachment ${quote(attachment.title)} is forwarded without its content.`,
      );
    }
  },
});

const attachmentTitle = messageRule({
  name: 'attachment-title',
  summary: "The system adds no file extension to an attachment's title.",
  fix: "Take the extension off a title that comes from a file's name. A title that the user typed may keep it.",
  source: letterPages.communication,
  check(message, report) {
    for (const attachment of attachmentsFrom('own', message)) {
      const { title } = attachment;
      if (typeof title !== 'string' || !has(attachment, 'data') || !fileExtension.test(title)) continue;
      report({ node: attachment, child: 'title' }, `The title ${quote(title)} ends in a file extension.`);
    }
  },
});

export const attachmentRules: Versioned<FileRule>[] = [
  attachmentContent(letterPages.communication, (message) => attachmentsFrom('own', message)),
  since('4.0.0', replyAttachment, forwardAttachment),
  since('5.0.0', attachmentTitle),
];
