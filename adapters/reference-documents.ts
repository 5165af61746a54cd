import { writeResource } from '../fhir/document.js';
import { freshStamp } from '../generators/building/stamp.js';
import { buildMessage } from '../generators/messaging/build.js';
import type { DocumentOrder } from '../generators/order.js';
import { builtInRelease } from '../profiles/catalogue/releases.js';
import { readClinicalDocument } from '../profiles/document/reading.js';
import { validateContent } from '../profiles/validate.js';
import { documentUnderstanding } from '../suites/document/understanding.js';
import type { AdapterReply, ProduceRequest, ReceiveRequest, Understood } from '../suites/protocol.js';
import { documentSuiteOf } from '../suites/standards.js';

export function provide({ ig, format }: ProduceRequest, order: DocumentOrder): AdapterReply<ProduceRequest> {
  const release = builtInRelease(ig);
  if (!release) return { unsupported: true };
  if (documentSuiteOf(order.standard)?.givesNone?.(order)) return { content: '' };
  return { content: writeResource(buildMessage(release, order, freshStamp()), format) };
}

export interface Consumed {
  content: null;
  accepted: boolean;
  understood?: Understood;
}

export function consume({ content }: ReceiveRequest): Consumed {
  const { valid, release, resource } = validateContent(content);
  const document = valid && release?.standard?.document && readClinicalDocument(resource);
  if (!document) return { content: null, accepted: false };
  const understood = JSON.parse(JSON.stringify(documentUnderstanding(document, release.standard?.name))) as Understood;
  return { content: null, accepted: true, understood };
}
