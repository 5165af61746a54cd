import { decodeContent } from '../../fhir/decode.js';
import { type Document, readDocument } from '../../fhir/document.js';
import { isEnvelope, unwrapEnvelope } from '../../profiles/envelope/index.js';

/** Reads a message, whether or not it came in an envelope. */
export function readUnwrapped(content: string | Uint8Array): Document {
  const decoded = decodeContent(content);
  return readDocument(isEnvelope(decoded.text) ? (unwrapEnvelope(decoded.text).content ?? decoded) : decoded);
}
