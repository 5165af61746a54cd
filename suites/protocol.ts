import type { Format } from '../fhir/document.js';
import type { Order } from '../generators/order.js';

export type SystemRole = 'producer' | 'receiver' | 'validator';

export interface ValidateRequest {
  op: 'validate';
  ig: string;
  /** The suite always gives it: for a `collection` Bundle, whose entries name their own, it is R4's Bundle. */
  profile?: string;
  format: Format;
  content: string;
}

export interface ReceiveRequest {
  op: 'receive';
  format: Format;
  content: string;
}

export interface ProduceRequest {
  op: 'produce';
  ig: string;
  format: Format;
  order: Order;
}

/** What the kit asks of a system. A long-lived command also gets an `id`, and echoes it. */
export type AdapterRequest = ValidateRequest | ReceiveRequest | ProduceRequest;

/** A sentence, or an object in the validator's own terms. The kit shows issues, and never scores them. */
export type ValidatorIssue = string | { severity?: string; location?: string; message?: string };

interface Unsupported {
  unsupported: true;
}

interface Replies {
  validate: { valid: boolean; issues?: ValidatorIssue[] };
  receive: { content: string | null };
  produce: { content: string };
}

export type AdapterReply<Request extends AdapterRequest = AdapterRequest> = Replies[Request['op']] | Unsupported;

/** A system that runs in this process: one function from a request to its reply. */
export type Adapter = (request: AdapterRequest) => AdapterReply | Promise<AdapterReply>;

export function isUnsupported(reply: AdapterReply): reply is Unsupported {
  return 'unsupported' in reply;
}
