import { createHash } from 'node:crypto';
import type { Format } from '../../fhir/document.js';
import type { Finding, NotChecked } from '../../fhir/finding.js';
import type { Resource } from '../../fhir/value.js';
import type { ResponseCode } from '../../generators/messaging/order.js';
import type { DocumentOrder, Order } from '../../generators/order.js';
import { isDocumentOrder } from '../../generators/standards.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { Status } from '../../reports/result.js';
import type { AdapterReply, AdapterRequest, ValidateRequest } from '../protocol.js';
import type { Patience } from '../transports/system.js';
import type { Settings } from './settings.js';

export interface OrderStep<Kind = Order> {
  order: Kind;
  /** The order's `previous` is the message that the system wrote in the step before. A document's changes that one. */
  follows?: boolean;
  /** Where a trial has several threads, the step before is that of the same thread. */
  thread?: number;
  /** The kit carries the order out, as the other party. */
  byKit?: boolean;
  /** The order is at an edge, and a sender may limit what its users can enter. */
  atEdge?: boolean;
}

export interface ProducerTrial<Kind = Order> {
  suite: 'producer';
  format: Format;
  steps: OrderStep<Kind>[];
  /** In a saved failure: the ids from other trials that the system used again. */
  usedIds?: string[];
}

export type ProviderTrial = ProducerTrial<DocumentOrder>;

export function isProviderTrial(trial: Trial): trial is ProviderTrial {
  return trial.suite === 'producer' && trial.steps.some(({ order }) => isDocumentOrder(order));
}

/** `same` is the answer that the first message of the trial got. */
export type Expectation = 'accept' | 'reject' | 'either' | 'same' | 'silence';

export interface Delivery {
  content: string;
  expect: Expectation;
  /** What the message is, such as "a valid message". */
  what: string;
  /** Why either answer passes. */
  because?: string;
  /** Either answer passes, but a receiver that takes the message must keep what it says. */
  isSound?: boolean;
  /** MedCom's protocol demands the answer, whatever a validator says of the message. */
  isDemanded?: boolean;
  /** Why the message does not deserve that answer. */
  caveat?: string;
  /** What the kit found when it made the message, which spares validating it again. It is not saved. */
  known?: { findings: Finding[]; resource?: Resource };
}

export interface ReceiverTrial {
  suite: 'receiver';
  format: Format;
  deliveries: Delivery[];
  /** Each message is sent in a VANSEnvelope. */
  envelope?: boolean;
  usedIds?: string[];
  /** Its ids were made for this one sending. It is not saved. */
  isFresh?: boolean;
}

export interface ValidatorTrial {
  suite: 'validator';
  request: ValidateRequest;
  valid: boolean;
  what: string;
}

/** What befalls a message once it has been sent. */
export interface SenderStep {
  /** Silence, if there is none. */
  answer?: ResponseCode;
  /** Which of the trial's messages, from 0. */
  to?: number;
  /** What the system must do in the hours after it. Without this, the next step follows at once. */
  duty?: 'rest' | 'resend' | 'give-up';
}

export interface SenderTrial {
  suite: 'sender';
  format: Format;
  orders: Order[];
  events: SenderStep[];
  usedIds?: string[];
}

/** All that one test sends and expects, as plain JSON, so that it can be shrunk, saved and run again. */
export type Trial = ProducerTrial | ProviderTrial | ReceiverTrial | SenderTrial | ValidatorTrial;

/** What a trial is judged with. */
export interface Bench {
  release: Release;
  settings: Settings;
  usedIds: UsedIds;
  /** `resource` is what the request's content holds, where that has been read. */
  ask<Request extends AdapterRequest>(
    request: Request,
    patience?: Patience,
    resource?: Resource,
  ): Promise<AdapterReply<Request>>;
}

/** The ids that the system has spent in this run. */
export interface UsedIds {
  /** Takes note of an id, and says whether it is new. */
  claim(id: string): boolean;
}

export interface Judgement {
  status: Status;
  message?: string;
  /** Their lines are in the system's last answer. */
  findings?: Finding[];
  /** The text that the findings' lines are in. */
  text?: string;
  notChecked?: NotChecked[];
}

const anyUuid = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/gi;
/** The hyphens, the version and the variant. A broken case may depend on any of them. */
const kept = new Set([8, 13, 14, 18, 19, 23]);

function renewed(uuid: string, salt: string): string {
  const digits = createHash('sha256').update(`${salt}/${uuid.toLowerCase()}`).digest('hex');
  const fresh = [...uuid].map((character, index) => (kept.has(index) ? character : digits[index])).join('');
  return /[A-F]/.test(uuid) ? fresh.toUpperCase() : fresh;
}

export function renewerOf(salt: string): (text: string) => string {
  const fresh: Record<string, string> = {};
  return (text) => text.replace(anyUuid, (uuid) => (fresh[uuid] ??= renewed(uuid, salt)));
}

export function withFreshUuids<Value>(value: Value, salt: string): Value {
  return JSON.parse(renewerOf(salt)(JSON.stringify(value))) as Value;
}

/**
 * The same trial with every UUID exchanged for another. A system that remembers would take a shrunk or
 * repeated trial for a duplicate, and answer as it did the first time.
 */
export function withFreshIds(trial: Trial, salt: string): Trial {
  if (trial.suite === 'validator') return trial;
  if (trial.suite !== 'receiver') return { ...withFreshUuids(trial, salt), usedIds: trial.usedIds };
  const renew = renewerOf(salt);
  const deliveries = trial.deliveries.map(({ content, known, ...rest }) => ({
    ...rest,
    content: renew(content),
    known: known && { findings: known.findings },
  }));
  return { ...trial, deliveries };
}

/** The trial as it is saved. */
export function plainTrial(trial: Trial): Trial {
  if (trial.suite !== 'receiver') return trial;
  const { isFresh: _, deliveries, ...rest } = trial;
  return { ...rest, deliveries: deliveries.map(({ known: _known, ...delivery }) => delivery) };
}
