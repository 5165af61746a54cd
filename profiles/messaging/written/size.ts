import { has, objects } from '../../../fhir/select.js';
import type { FhirObject } from '../../../fhir/value.js';
import { quote } from '../../../fhir/wording.js';
import { formatBytes } from '../../../io/limits.js';
import { type FileRule, messageRule, resourceRule, sources } from '../../written/rule.js';
import type { Message } from '../reading/message.js';

/** MedCom says "100 MB". Of its two readings, this is the one that warns least. */
export const largestEnvelope: number = 100 * 1024 * 1024;

export function base64Length(bytes: number): number {
  return Math.ceil(bytes / 3) * 4;
}

export const messageSize: FileRule = resourceRule({
  name: 'message-size',
  summary: 'A message is at most 100 MB in its VANSEnvelope, where base64 adds a third.',
  fix: 'Make the attachments smaller, or send them in several messages.',
  source: sources.network,
  check({ message, text }, report) {
    // No character takes more than three bytes, so a small message need not be measured.
    if (!message || base64Length(3 * text.length) <= largestEnvelope) return;
    const encoded = base64Length(Buffer.byteLength(text));
    if (encoded > largestEnvelope)
      report({ node: message.bundle }, `In base64, the message is ${formatBytes(encoded)}.`);
  },
});

export function hasContent(attachment: FhirObject): boolean {
  return has(attachment, 'data') || has(attachment, 'url');
}

/** `inSegments` gives the attachments that are sent for the first time, beside those in Media resources. */
export function attachmentContent(source: string, inSegments?: (message: Message) => FhirObject[]): FileRule {
  return messageRule({
    name: 'attachment-content',
    summary: 'An attachment has its data, or its link, the first time that it is sent.',
    fix: 'Put the file into "data" as base64, or the link into "url".',
    source,
    check(message, report) {
      for (const attachment of [...(inSegments?.(message) ?? []), ...objects(message.ofType('Media'), 'content')]) {
        if (hasContent(attachment)) continue;
        report(
          { node: attachment, child: 'data' },
          `The attachment ${quote(attachment.title)} has neither data nor a link.`,
        );
      }
    },
  });
}
