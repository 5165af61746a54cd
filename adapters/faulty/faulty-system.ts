import { readDocument, writeResource } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import type { Adapter, AdapterReply, SystemRole } from '../../suites/protocol.js';

/** A reference system with one bug. */
export interface FaultySystem {
  name: string;
  role: SystemRole;
  bug: string;
  /** The id of the check that is meant to catch it. */
  check: string;
  /** The rule that the check reports. A validator's checks have none. */
  rule?: string;
  create(): Adapter;
}

export const lettersIg = 'carecommunication@5.0.2';

/** The reply with its message changed. */
export function edited(reply: AdapterReply, edit: (message: Resource) => void): AdapterReply {
  if (!('content' in reply) || !reply.content) return reply;
  const { resource, format } = readDocument(reply.content);
  if (!resource) return reply;
  edit(resource);
  return { content: writeResource(resource, format) };
}

/** Gives its first reply again and again. */
export function canned(adapter: Adapter): Adapter {
  let first: ReturnType<Adapter> | undefined;
  return (request) => (first ??= adapter(request));
}
