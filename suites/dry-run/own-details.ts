import { readDocument } from '../../fhir/document.js';
import { strings } from '../../fhir/select.js';
import type { EpisodeOfCare, Patient } from '../../generators/domain.js';
import { partiesOf, patientOf } from '../../generators/messaging/previous.js';
import type { Pins } from '../../generators/options.js';
import type { DocumentOrder, Order } from '../../generators/order.js';
import type { Release } from '../../profiles/catalogue/release.js';
import { readClinicalDocument } from '../../profiles/document/reading.js';
import { readUnwrapped } from '../../profiles/messaging/envelope/unwrap.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { type DocumentInspection, inspectDocument } from '../document/check.js';
import { defaultClockToleranceSeconds } from '../live/defaults.js';
import type { UsedIds } from '../live/trial.js';
import type { Inspection } from '../messaging/inspect.js';
import { orderRules } from '../messaging/rules.js';
import { inspectOrdered } from '../producer/judge.js';
import { suiteOfStandard } from '../standards.js';
import type { PastDocument } from './case.js';

function ownPatient(ordered: Patient, source: Message, { patient: pin }: Pins): Patient {
  const stated = patientOf(source);
  if (!stated) return ordered;
  const replacement = ordered.ecpr && !stated.ecpr && { cpr: undefined, ecpr: ordered.ecpr };
  const deceased = ordered.deceased ?? source.patient?.deceased;
  return { ...stated, ...replacement, ...pin, deceased };
}

function ownEpisodes(ordered: EpisodeOfCare[], source: Message): EpisodeOfCare[] {
  const ids = strings(source.content.episodes, 'value');
  return ordered.length > 0 && ids.length > 0 ? ids.map((id) => ({ type: 'local', id })) : ordered;
}

/**
 * The order with what a user cannot choose in a real system: its test patients, its organisations and its episode ids.
 * They are taken from the first message of the thread, and must stay the same from there on.
 */
function withOwnDetails(order: Order, posted: Message, answersKit: boolean, pins: Pins): Order {
  if (order.action === 'acknowledge') return order;
  if (answersKit) {
    // A real system knows the patient by the name in the CPR register, which the kit's message need not have.
    const { family, given } = patientOf(posted) ?? order.patient;
    const patient = pins.patient?.family === undefined ? { ...order.patient, family, given } : order.patient;
    return {
      ...order,
      patient,
      receiver: (order.action === 'forward' && partiesOf(posted).receiver) || order.receiver,
    };
  }
  const source =
    readMessage(order.previous && readDocument(order.previous.content).resource, { lenient: true }) ?? posted;
  const { sender = order.sender, receiver = order.receiver } = partiesOf(source);
  const own = {
    ...order,
    sender: { ...sender, ...pins.sender },
    receiver: { ...receiver, ...pins.receiver },
    patient: ownPatient(order.patient, source, pins),
  };
  return suiteOfStandard(own.standard)?.withEpisodes?.(own, (ordered) => ownEpisodes(ordered, source)) ?? own;
}

interface OwnOptions {
  release: Release;
  strict?: boolean;
  pins: Pins;
  usedIds: UsedIds;
  /** The order follows a message of the kit's, whose patient and parties it must keep. */
  answersKit: boolean;
  adopt?(order: Order, sent: Message): Order;
}

/** Whether a message says what was ordered, apart from what the user cannot choose or was free to. */
export function inspectOwn(
  content: Uint8Array,
  ordered: Order,
  { pins, answersKit, adopt, ...options }: OwnOptions,
): Inspection {
  const message = readMessage(readUnwrapped(content).resource, { lenient: true });
  const own = message && withOwnDetails(ordered, message, answersKit, pins);
  const inspection = inspectOrdered(content, (own && adopt?.(own, message)) ?? own ?? ordered, options);
  // The author is whoever is logged in.
  return { ...inspection, findings: inspection.findings.filter(({ rule }) => rule !== orderRules.author.id) };
}

export interface CaseIds {
  /** A refused message may be mended and keep its ids, so they are spent only by `keep`. */
  attempt(): UsedIds & { keep(): void };
}

/** The ids in the messages that were accepted. A case that starts again gives its own back. */
export class SpentIds {
  readonly #byCase = new Map<string, Set<string>>();

  startedBy(caseId: string): CaseIds {
    const own = new Set<string>();
    this.#byCase.set(caseId, own);
    return {
      attempt: () => {
        const claimed = new Set<string>();
        return {
          claim: (id) => {
            const isNew = ![claimed, ...this.#byCase.values()].some((ids) => ids.has(id));
            claimed.add(id);
            return isNew;
          },
          keep: () => claimed.forEach((id) => own.add(id)),
        };
      },
    };
  }
}

interface OwnDocumentOptions extends Omit<OwnOptions, 'answersKit' | 'adopt'> {
  earlier?: PastDocument;
  /** When it came. */
  time: number;
}

/** The same for a document. Its patient and its clinic are the user's own, and stay those of the document before. */
export function inspectOwnDocument(
  content: Uint8Array,
  ordered: DocumentOrder,
  { pins, earlier, time, ...options }: OwnDocumentOptions,
): DocumentInspection {
  const { patient, sender } = earlier?.document ?? readClinicalDocument(readDocument(content).resource) ?? {};
  const {
    cpr = ordered.patient.cpr,
    family = '',
    given,
  } = { ...patient, ...(pins.patient?.cpr !== undefined && { cpr: pins.patient.cpr }) };
  const order = {
    ...ordered,
    patient: { cpr, family, given },
    sender: { sor: pins.sender?.sor ?? sender?.sor ?? ordered.sender.sor, name: sender?.name ?? ordered.sender.name },
  };
  // With a clock, two documents may have the same times. That is allowed only where they came within moments.
  const clock =
    earlier && time - earlier.time > 2000
      ? undefined
      : { from: 0, to: time, tolerance: defaultClockToleranceSeconds * 1000 };
  return inspectDocument(content, order, { ...options, clock, earlier: earlier?.document, mayNotBackdate: true });
}
