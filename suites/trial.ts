import type { Format } from '../fhir/document.js';
import type { Finding, NotChecked } from '../fhir/finding.js';
import type { Order } from '../generators/order.js';
import type { Release } from '../profiles/release.js';
import type { Status } from '../reports/result.js';
import type { AdapterReply, AdapterRequest, ValidateRequest } from './protocol.js';
import type { Patience } from './transports/system.js';

export interface OrderStep {
  order: Order;
  /** The order's `previous` is the message that the system wrote in the step before. */
  follows?: boolean;
}

export interface ProducerTrial {
  suite: 'producer';
  format: Format;
  steps: OrderStep[];
  /** In a saved failure: the ids from other trials that the system used again. */
  usedIds?: string[];
}

/** `same` is the answer that the first message of the trial got. */
export type Expectation = 'accept' | 'reject' | 'either' | 'same' | 'silence';

export interface Delivery {
  content: string;
  expect: Expectation;
  /** What the message is, such as "a valid message". */
  what: string;
}

export interface ReceiverTrial {
  suite: 'receiver';
  format: Format;
  deliveries: Delivery[];
  /** Each message is sent in a VANSEnvelope. */
  envelope?: boolean;
  usedIds?: string[];
}

export interface ValidatorTrial {
  suite: 'validator';
  request: ValidateRequest;
  valid: boolean;
  what: string;
}

/** All that one test sends and expects, as plain JSON, so that it can be shrunk, saved and run again. */
export type Trial = ProducerTrial | ReceiverTrial | ValidatorTrial;

/** What a trial is judged with. */
export interface Bench {
  release: Release;
  formats: Format[];
  strict: boolean;
  usedIds: UsedIds;
  ask<Request extends AdapterRequest>(request: Request, patience?: Patience): Promise<AdapterReply<Request>>;
}

/** The ids that the system has spent in this run. */
export interface UsedIds {
  /** Takes note of an id, and says whether it is new. */
  claim(id: string): boolean;
}

export interface Verdict {
  status: Status;
  message?: string;
  /** Their lines are in the system's last answer. */
  findings?: Finding[];
  /** The text that the findings' lines are in. */
  text?: string;
  notChecked?: NotChecked[];
}
