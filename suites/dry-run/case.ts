import { decodeContent } from '../../fhir/decode.js';
import { fileFinding } from '../../fhir/reader-rules.js';
import type { Resource } from '../../fhir/value.js';
import type { Attachment, MessageFile } from '../../generators/domain.js';
import type { Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readMessage } from '../../profiles/messaging/reading/message.js';
import { standardNamed } from '../../profiles/standards.js';
import type { ContentValidation } from '../../profiles/validate.js';
import { Excerpts } from '../../reports/excerpt.js';
import type { NotChecked, ReportedFinding } from '../../reports/result.js';
import { fileResultOf, isOfEnvelope } from '../folder/scan.js';
import type { OrderStep } from '../live/trial.js';
import { errorsIn } from '../messaging/inspect.js';
import { suiteOfStandard } from '../standards.js';

export type CaseStatus = 'todo' | 'started' | 'pass' | 'fail' | 'skip' | 'error';

export interface StepOutcome {
  passed: boolean;
  findings: ReportedFinding[];
  notChecked: NotChecked[];
  /** What was posted, if it is a Bundle. */
  posted?: { bundle: Resource; file: MessageFile };
  /** The fault seems to be the protocol's own, so the case goes on instead of waiting for a better message. */
  beyondMending?: boolean;
}

export interface FetchStep {
  kind: 'fetch';
  message: Resource;
  /** Without it, fetching is all that is asked. */
  judge?(): StepOutcome;
}

export interface SendStep extends OrderStep {
  kind: 'send';
  /** What a script asserts of the message. The order is then only one way to meet that. */
  demands?: string[];
  judge(content: Uint8Array, order: Order): StepOutcome;
}

export type Step = FetchStep | SendStep;

/** One go at a case, with message ids of its own. */
export interface Round {
  steps: Step[];
  /** Why the kit cannot run the case. It then has no steps. */
  obstacle?: string;
  /** What no step checks. */
  notChecked?: NotChecked[];
  /** A FHIR TestReport of the round so far, for a server at `base`. */
  testReport?(status: CaseStatus, base: string): Resource;
}

/** One line of the protocol. */
export interface ProtocolCase {
  id: string;
  title: string;
  group: string;
  release: Release;
  /** The same salt gives the same messages. */
  start(salt: string): Round;
}

type Judged = Pick<ContentValidation, 'findings' | 'notChecked' | 'text' | 'format' | 'resource'>;

/** The outcome of posting `content`, with source lines for its findings. */
export function outcomeOfPost(content: Uint8Array, judged: Judged): StepOutcome {
  const { resource: bundle, format, text, notChecked } = judged;
  const isFaultless = errorsIn(judged.findings).length === 0;
  // A VANS receipt has no fault, and no message either.
  if (isFaultless && bundle?.resourceType !== 'Bundle') {
    return {
      passed: false,
      findings: [fileFinding('fhir/not-fhir', 'What was posted holds no message.')],
      notChecked: [],
    };
  }
  const envelopeText = judged.findings.some(isOfEnvelope) ? decodeContent(content).text : undefined;
  const { findings } = fileResultOf('', { ...judged, valid: isFaultless, envelopeText }, new Excerpts());
  const posted = bundle?.resourceType === 'Bundle' ? { bundle, file: { format, content: text } } : undefined;
  return { passed: isFaultless, findings, notChecked, posted };
}

/** The FHIR issue type for each HTTP status that the server refuses with. */
export const issueTypes = {
  400: 'invalid',
  403: 'forbidden',
  404: 'not-found',
  405: 'not-supported',
  409: 'conflict',
  413: 'too-long',
  415: 'not-supported',
  500: 'exception',
} as const;

/** A request that changes nothing. The message says why, and what to do instead. */
export class Refusal extends Error {
  readonly status: keyof typeof issueTypes;
  readonly headers: Record<string, string>;

  constructor(status: keyof typeof issueTypes, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

/** One thing for a user to enter. */
export interface Entry {
  label: string;
  value: string;
  file?: Attachment;
}

function actionOf(order: Order): string {
  const actions: Partial<Record<Order['action'], string>> = {
    reply: 'Send a reply',
    forward: 'Send a forward',
    modify: 'Correct it',
    retract: 'Cancel it',
  };
  return (
    suiteOfStandard(order.standard)?.heading?.(order) ??
    actions[order.action] ??
    `Send a new ${standardNamed(order.standard)?.title}`
  );
}

/** What to do in a step, in a few words. */
export function headingOf(step: Step): string {
  return step.kind === 'send'
    ? actionOf(step.order)
    : `Fetch the ${readMessage(step.message)?.standard?.title ?? 'message'}`;
}

/** What a user enters to carry out an order. What is not listed is the user's own choice. */
export function entriesOf(order: Order): Entry[] {
  const rows = suiteOfStandard(order.standard)?.entries(order) ?? [];
  return rows.flatMap(([label, value, file]) => (value ? { label, value, file } : []));
}
