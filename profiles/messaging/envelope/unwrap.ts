import { checkBase64 } from '../../../fhir/checks/primitives.js';
import { declaredEncoding, decodeContent } from '../../../fhir/decode.js';
import { type Document, readDocument } from '../../../fhir/document.js';
import type { Finding, NotChecked } from '../../../fhir/finding.js';
import { nth } from '../../../io/lists.js';
import { decodeText } from '../../../io/text/encoding.js';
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
  notChecked?: NotChecked[];
}

const rootTag = /<(?:!DOCTYPE\s+)?(?:[^\s<>:/]+:)?(?:VANSEnvelope|StandardBusinessDocument)[\s/>[]/y;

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

/** EHMI's envelope, whose header the kit has no rules for. */
function unwrapBusinessDocument(root: XmlElement, text: string): Unwrapped {
  const { path, offset } = root;
  const [data, ...more] = childrenNamed(root, 'BinaryContent');
  if (!data?.text.trim() || more.length > 0 || checkBase64(data.text)) {
    const message = 'The file is an EHMI envelope (SBDH), but it does not hold one BinaryContent in base64.';
    return { findings: locateFaults([{ rule: envelopeRules.data, path, offset, message }], text) };
  }
  const reason = 'The file is an EHMI envelope (SBDH). The message in it was checked, but not its header.';
  return {
    content: Buffer.from(data.text, 'base64'),
    findings: [],
    notChecked: [{ rule: envelopeRules.data.id, path, reason }],
  };
}

/** An envelope is plain XML, and may be in any encoding that it declares. Only the message in it must be UTF-8. */
export function hasDeclaredEncoding(content: string | Uint8Array, text: string): boolean {
  const declared = declaredEncoding(text)?.toUpperCase();
  const found = typeof content === 'string' ? undefined : decodeText(content).encoding;
  if (found?.startsWith('UTF-16')) return declared === undefined || declared.startsWith('UTF-16');
  return (
    /^(?:ISO-8859-15?|WINDOWS-1252)$/.test(declared ?? '') || (declared === 'US-ASCII' && !/[^\0-\x7f]/.test(text))
  );
}

/** Says so when an envelope holds one of the letters that FHIR messages replace. */
export function withLetterNamed(finding: Finding, content: string): Finding {
  const isEdifact = /^\s*(?:UNA.{6}\s*)?UNB\W/.test(content);
  const isOioxml = /^<(?:[\w.-]+:)?Emessage[\s>]/.test(content.slice(endOfProlog(content), 2000));
  if (!isEdifact && !isOioxml) return finding;
  const message = `The envelope holds an ${isEdifact ? 'EDIFACT' : 'OIOXML'} letter, not a FHIR message.`;
  return {
    ...finding,
    message,
    fix: 'The kit checks only FHIR. Leave this file out, or send the FHIR standard that replaces the letter.',
  };
}

/** Takes the message out of its envelope, and checks what can be checked without reading that message. */
export function unwrapEnvelope(text: string): Unwrapped {
  const reading = readTree(text);
  if ('refusal' in reading) return { findings: [reading.refusal] };
  const { root } = reading;
  if (root.name === 'StandardBusinessDocument') return unwrapBusinessDocument(root, text);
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
