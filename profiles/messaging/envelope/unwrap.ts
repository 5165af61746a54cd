import { checkBase64 } from '../../../fhir/checks/primitives.js';
import { decodeContent } from '../../../fhir/decode.js';
import { type Document, readDocument } from '../../../fhir/document.js';
import type { Finding } from '../../../fhir/finding.js';
import { nth } from '../../../io/lists.js';
import { endOfProlog } from '../../../io/text/xml-prolog.js';
import { type EnvelopeFault, envelopeRules, locateFaults } from './rules.js';
import { structureFaults } from './structure.js';
import { childrenNamed, descendant, readTree, type XmlElement } from './tree.js';

export interface Envelope {
  text: string;
  root: XmlElement;
  envelopeId?: string;
  messageId?: string;
  /** The size of the message, before base64. */
  contentBytes: number;
}

interface Unwrapped {
  envelope?: Envelope;
  /** The message. Absent in a receipt, and when an error says why there is none. */
  content?: Uint8Array;
  /** With lines and columns in the envelope's text. */
  findings: Finding[];
  receipt?: true;
}

const rootTag = /<(?:!DOCTYPE\s+)?(?:[^\s<>:/]+:)?VANSEnvelope[\s/>[]/y;

export function isEnvelope(text: string): boolean {
  if (text.startsWith('{')) return false;
  rootTag.lastIndex = endOfProlog(text);
  return rootTag.test(text);
}

function dataFault(root: XmlElement, allData: XmlElement[]): EnvelopeFault | undefined {
  const fault = (path: string, offset: number, message: string): EnvelopeFault => ({
    rule: envelopeRules.data,
    path,
    offset,
    message,
  });
  const [data, second] = allData;
  if (second) return fault(second.path, second.offset, 'The envelope holds more than one message.');
  if (!data) {
    const message = descendant(root, 'Message');
    if (message) return fault(`${message.path}.Data`, message.offset, "The envelope's Message has no Data.");
    return fault(`${root.path}.Message`, root.offset, 'The envelope holds neither a Message nor a Receipt.');
  }
  if (data.children.length > 0 || /^\s*[<{]/.test(data.text))
    return fault(data.path, data.offset, 'Data holds the message as it is, not in base64.');
  if (!/\S/.test(data.text)) return fault(data.path, data.offset, 'Data is empty.');
  const problem = checkBase64(data.text);
  return problem && fault(data.path, data.offset, problem.message);
}

/** Takes the message out of a VANSEnvelope, and checks what can be checked without reading that message. */
export function unwrapEnvelope(text: string): Unwrapped {
  const reading = readTree(text);
  if ('refusal' in reading) return { findings: [reading.refusal] };
  const { root } = reading;
  const faults = structureFaults(root);
  if (descendant(root, 'Receipt') && !descendant(root, 'Message'))
    return { findings: locateFaults(faults, text), receipt: true };

  const allData = childrenNamed(root, 'Message').flatMap((message) => childrenNamed(message, 'Data'));
  const error = dataFault(root, allData);
  if (error) {
    const others = faults.filter(
      ({ path }) => !`${path}.`.startsWith(`${error.path}.`) && path !== `${root.path}.Message`,
    );
    return { findings: locateFaults([error, ...others], text) };
  }
  const content = Buffer.from(nth(allData, 0).text, 'base64');
  const envelopeId = descendant(root, 'EnvelopeIdentifier')?.text;
  const messageId = descendant(root, 'Message', 'MetaInformation', 'Identifier')?.text;
  const envelope = { text, root, envelopeId, messageId, contentBytes: content.length };
  return { envelope, content, findings: locateFaults(faults, text) };
}

/** Reads a message, whether or not it came in an envelope. */
export function readUnwrapped(content: string | Uint8Array): Document {
  const decoded = decodeContent(content);
  return readDocument(isEnvelope(decoded.text) ? (unwrapEnvelope(decoded.text).content ?? decoded) : decoded);
}
