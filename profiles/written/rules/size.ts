import { formatBytes } from '../../../io/limits.js';
import { type FileRule, resourceRule } from '../rule.js';
import { anyMessage } from '../scopes.js';
import { sources } from '../sources.js';

/** MedCom says "100 MB". Of its two readings, this is the one that warns least. */
export const largestEnvelope: number = 100 * 1024 * 1024;

export function base64Length(bytes: number): number {
  return Math.ceil(bytes / 3) * 4;
}

export const sizeRule: FileRule = resourceRule({
  name: 'message-size',
  summary: 'A message is at most 100 MB in its VANSEnvelope, where base64 adds a third.',
  fix: 'Make the attachments smaller, or send them in several messages.',
  source: sources.network,
  appliesTo: anyMessage,
  check({ message, text }, report) {
    // No character takes more than three bytes, so a small message need not be measured.
    if (!message || base64Length(3 * text.length) <= largestEnvelope) return;
    const encoded = base64Length(Buffer.byteLength(text));
    if (encoded > largestEnvelope)
      report({ node: message.bundle }, `In base64, the message is ${formatBytes(encoded)}.`);
  },
});
