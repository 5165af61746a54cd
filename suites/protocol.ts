import type { Format } from '../fhir/document.js';
import type {
  Attachment,
  Author,
  EpisodeOfCare,
  Measurement,
  Party,
  Patient,
  PersonName,
  Professional,
} from '../generators/domain.js';
import type { AnyOrder, Diagnosis, DocumentPatient } from '../generators/order.js';

export type SystemRole = 'producer' | 'receiver' | 'validator' | 'sender';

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
  /** It is a document, which no message answers. The reply says whether it was `accepted`. */
  document?: true;
  format: Format;
  content: string;
}

export interface ProduceRequest<Ordered = AnyOrder> {
  op: 'produce';
  ig: string;
  format: Format;
  order: Ordered;
}

/** Optional, and only for a sender: moves its clock on, and takes the next message that it has sent of its own accord. */
export interface WaitRequest {
  op: 'wait';
  seconds: number;
}

/** What the kit asks of a system. A long-lived command also gets an `id`, and echoes it. */
export type AdapterRequest<Ordered = AnyOrder> =
  ValidateRequest | ReceiveRequest | ProduceRequest<Ordered> | WaitRequest;

/** A sentence, or an object in the validator's own terms. The kit shows issues, and never scores them. */
export type ValidatorIssue = string | { severity?: string; location?: string; message?: string };

interface Unsupported {
  unsupported: true;
}

/** Any part of a value, at any depth. A part that is `null` counts as left out. */
type Partly<Value> = Value extends (infer Item)[]
  ? Partly<Item>[]
  : Value extends object
    ? { [Name in keyof Value]?: Partly<Value[Name]> | null }
    : Value;

/** What a receiver stored of a message, or would show its user, in an order's terms. */
export type Understood = Partly<{
  standard: string;
  action: string;
  sender: Party;
  receiver: Party;
  cc: Party[];
  patient: Patient & Pick<DocumentPatient, 'gender' | 'birthDate'>;
  category: string;
  topic: string;
  priority: string;
  /** Of the newest segment. */
  text: string;
  author: Author;
  /** Every text of the thread. */
  segments: { text: string; time: string; author: Author }[];
  /** A file is given by the SHA-256 of its bytes, in hexadecimal. */
  attachments: (Omit<Attachment, 'data'> & { sha256: string })[];
  specificSender: { careTeam: string; professional: Professional };
  specificRecipient: { careTeam: string; professional: Professional };
  episodesOfCare: EpisodeOfCare[];
  event: string;
  stay: {
    type: string;
    episodesOfCare: EpisodeOfCare[];
    start: string;
    end: string;
    leave: { start: string; end: string };
  };
  requestReport: boolean;
  measurements: Measurement[];
  comment: string;
  consentRefused: boolean;
  // Of a document.
  title: string;
  attester: PersonName;
  updated: string;
  start: string;
  end: string;
  time: string;
  attachment: { sha256: string };
  note: string;
  html: string;
  plainText: string;
  diagnoses: (Omit<Diagnosis, 'withheld'> & { text: string })[];
}>;

interface Replies {
  validate: { valid: boolean; issues?: ValidatorIssue[] };
  receive: { content: string | null; accepted?: boolean; understood?: Understood };
  /** Empty where the right answer to a document's order is none. */
  produce: { content: string };
  wait: { content: string | null };
}

export type AdapterReply<Request extends AdapterRequest = AdapterRequest> = Replies[Request['op']] | Unsupported;

/** A system that runs in this process: one function from a request to its reply. */
export type Adapter<Ordered = AnyOrder> = (request: AdapterRequest<Ordered>) => AdapterReply | Promise<AdapterReply>;

export function isUnsupported(reply: AdapterReply): reply is Unsupported {
  return 'unsupported' in reply;
}
