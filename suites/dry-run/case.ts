import { decodeContent } from '../../fhir/decode.js';
import { writeResource } from '../../fhir/document.js';
import type { NotChecked } from '../../fhir/finding.js';
import { fileFinding } from '../../fhir/reader-rules.js';
import type { Resource } from '../../fhir/value.js';
import type { Attachment, MessageFile } from '../../generators/domain.js';
import type { AnyOrder, Order } from '../../generators/order.js';
import { isDocumentOrder } from '../../generators/standards.js';
import { endOfProlog } from '../../io/text/xml-prolog.js';
import type { Release } from '../../profiles/catalogue/release.js';
import type { ClinicalDocument } from '../../profiles/document/reading.js';
import { isEnvelope } from '../../profiles/messaging/envelope/unwrap.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { standardNamed } from '../../profiles/standards.js';
import type { ContentValidation } from '../../profiles/validate.js';
import { Excerpts } from '../../reports/excerpt.js';
import type { ReportedFinding } from '../../reports/result.js';
import { inLanguage, type Phrase, type Words, words } from '../../reports/words.js';
import type { NumberedStep, Protocol, ProtocolSection, Side } from '../certification/protocol.js';
import { fileResultOf, isOfEnvelope } from '../folder/file-result.js';
import type { OrderStep } from '../live/trial.js';
import { errorsIn } from '../messaging/inspect.js';
import { orderOf } from '../messaging/scenario.js';
import { documentSuiteOf, optionalFeaturesOf, suiteOfStandard } from '../standards.js';
import { namesOf } from '../view/sketch.js';

export type CaseStatus = 'todo' | 'started' | 'pass' | 'fail' | 'skip' | 'error';

export interface StepVerdict {
  faults: string[];
  /** Whether the message showed anything of the step. */
  isShown: boolean;
}

export interface MoveOutcome {
  passed: boolean;
  findings: ReportedFinding[];
  notChecked: NotChecked[];
  /** What was posted, if it is a Bundle. */
  posted?: { bundle: Resource; file: MessageFile };
  /** The fault seems to be MedCom's own, so the case goes on instead of waiting for a better message. */
  beyondMending?: boolean;
  /** By number, the steps of the protocol that the message bears on. */
  steps?: Map<string, StepVerdict>;
}

/** A message that the kit has for the system. */
export interface Handout {
  file: MessageFile;
  /** The name of MedCom's file, if it is one. */
  example?: string;
}

/** A message that has been handed over or accepted. */
export interface PastMessage extends Handout {
  message: Message;
  byKit: boolean;
  time: number;
  envelope?: 'vans' | 'sbdh';
}

export interface PastDocument {
  document: ClinicalDocument;
  time: number;
}

export interface Past {
  /** When the case was first looked at. */
  began: number;
  messages: PastMessage[];
  documents: PastDocument[];
}

interface AnyMove {
  heading: Phrase;
  /** The number of the step that its file belongs to. */
  step?: string;
}

export interface FetchMove extends AnyMove {
  kind: 'fetch';
  write(past: Past): Handout;
  /** Without it, fetching is all that is asked. */
  judge?(): MoveOutcome;
  /** An adapter is to receive it, and not only to answer it by order. */
  isDelivered?: boolean;
  isToBeRefused?: boolean;
  /** What is amiss with MedCom's file. */
  caveats?(): Words[];
}

export interface SendMove extends AnyMove {
  kind: 'send';
  order(past: Past): AnyOrder;
  /** Where it is not the case's. */
  release?: Release;
  /** The system answers, chooses or resends of its own accord. The order is only one way to do that. */
  isUnordered?: 'answer' | 'any' | 'again';
  /** What a script asserts of the message. The order is then only one way to meet that. */
  demands?: string[];
  /** The English labels of the order's entries that the user may choose. */
  free?: string[];
  judge(content: Uint8Array, order: AnyOrder, past: Past, time: number): MoveOutcome;
}

/** One message, to or from the system. */
export type Move = FetchMove | SendMove;

export interface RoundStep extends NumberedStep {
  /** The positions of the moves by which the kit checks it. */
  moves: number[];
}

/** One go at a case, with message ids of its own. */
export interface Round {
  moves: Move[];
  /** Those of MedCom's protocol. */
  steps?: RoundStep[];
  /** The features in it that a system may lack. */
  optional: string[];
  /** Why the kit cannot run the case. It then has no moves. */
  obstacle?: string;
  /** What no move checks. */
  notChecked?: NotChecked[];
  /** A FHIR TestReport of the round so far, for a server at `base`. */
  testReport?(status: CaseStatus, base: string): Resource;
}

/** A section of a protocol, a scenario of the kit's own, or a TestScript. */
export interface ProtocolCase {
  id: string;
  title: Phrase;
  group: Phrase;
  release: Release;
  section?: ProtocolSection & { side: Side; protocol: Protocol };
  /** The same salt gives the same ids. */
  start(salt: string): Round;
}

type Judged = Pick<ContentValidation, 'findings' | 'notChecked' | 'text' | 'format' | 'resource'>;

/** The outcome of posting `content`, with source lines for its findings. */
export function outcomeOfPost(content: Uint8Array, judged: Judged): MoveOutcome {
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

export function envelopeOf(content: Uint8Array): PastMessage['envelope'] {
  const { text } = decodeContent(content);
  if (!isEnvelope(text)) return undefined;
  return /^<(?:[^\s<>:]+:)?StandardBusinessDocument/.test(text.slice(endOfProlog(text))) ? 'sbdh' : 'vans';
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
  label: Phrase;
  value: Phrase;
  file?: Attachment;
}

const actions: Partial<Record<Order['action'], Words>> = {
  reply: words('Send et svar', 'Send a reply'),
  forward: words('Videresend den', 'Send a forward'),
  modify: words('Ret den', 'Correct it'),
  retract: words('Annullér den', 'Cancel it'),
};

/** What to do for an order, in a few words. */
export function headingOf(order: AnyOrder): Phrase {
  if (isDocumentOrder(order)) return words('Dan dokumentet', 'Make the document');
  const standard = standardNamed(order.standard);
  const { da, en } = standard ? namesOf(standard) : words(order.standard, order.standard);
  return (
    suiteOfStandard(order.standard)?.heading?.(order) ??
    actions[order.action] ??
    words(`Send: ${da}`, `Send a new ${en}`)
  );
}

/** What a user enters to carry out an order. What is not listed is the user's own choice. */
export function entriesOf(order: AnyOrder, release: Release, free: string[] = []): Entry[] {
  const rows =
    (isDocumentOrder(order)
      ? documentSuiteOf(order.standard)?.entries?.(order)
      : suiteOfStandard(order.standard)?.entries(order, release)) ?? [];
  return rows.flatMap(([label, value, file]): Entry[] => {
    if (!value) return [];
    return [
      free.includes(inLanguage(label, 'en'))
        ? { label, value: words('Eget valg', 'Your own choice') }
        : { label, value, file },
    ];
  });
}

/** The fetching of a message that is known from the start. */
export function fetchOf(message: Resource, more: Partial<Handout> = {}): FetchMove {
  const standard = readMessage(message)?.standard;
  const heading = standard
    ? words(`Hent: ${namesOf(standard).da}`, `Fetch the ${standard.title}`)
    : words('Hent meddelelsen', 'Fetch the message');
  return {
    kind: 'fetch',
    heading,
    write: () => ({ file: { format: 'json', content: writeResource(message, 'json') }, ...more }),
  };
}

/** The sending of an order that is known from the start, but for the message that it follows. */
export function sendOf(step: OrderStep, judge: (content: Uint8Array, order: Order) => MoveOutcome): SendMove {
  const order = ({ messages }: Past): Order => orderOf(step, messages.at(-1)?.file);
  return {
    kind: 'send',
    heading: headingOf(step.order),
    order,
    judge: (content, _, past) => judge(content, order(past)),
  };
}

/** The features in a case's orders that a system may lack. A gap stands for a message from the kit. */
export function optionalIn(orders: (OrderStep | undefined)[]): string[] {
  const features = orders.flatMap((step, index) =>
    step ? optionalFeaturesOf({ order: step.order, follows: orders[index - 1] && step.follows }) : [],
  );
  return [...new Set(features)];
}
