// The bugs in this folder are model-written, without sight of the suites. Whoever works on the suites should not read
// the sets, or the share caught stops being a blind measure.
import type { Format } from '../../fhir/document.js';
import type { Resource } from '../../fhir/value.js';
import type { CareCommunicationOrder } from '../../generators/carecommunication/order.js';
import type { Author } from '../../generators/domain.js';
import type { HomeCareObservationOrder } from '../../generators/homecareobservation/order.js';
import type { HospitalNotificationOrder } from '../../generators/hospitalnotification/order.js';

interface Orders {
  carecommunication: CareCommunicationOrder;
  hospitalnotification: HospitalNotificationOrder;
  homecareobservation: HomeCareObservationOrder;
}

export type Standard = keyof Orders;

type Fields<Order> = Partial<Omit<Order, 'standard' | 'action' | 'attachments'>>;

/** What a receiver says that it stored. */
export interface Stored
  extends Fields<CareCommunicationOrder>, Fields<HospitalNotificationOrder>, Fields<HomeCareObservationOrder> {
  segments?: { text?: string; time?: string; author?: Author }[];
  attachments?: { title?: string; contentType?: string; sha256?: string; url?: string }[];
}

export interface Incoming {
  text: string;
  format: Format;
  bundle: Resource;
}

export interface ReceiverHooks {
  /** Asked only about a message that the reference accepts. */
  refuses?(incoming: Incoming): boolean;
  /** Asked only about a message that the reference refuses. */
  accepts?(incoming: Incoming): boolean;
  /** Changes a copy in place. */
  misreads?(understood: Stored, incoming: Incoming): void;
}

/** `order` and `message` change a copy in place. */
export interface ProducerHooks<Order = Orders[Standard]> {
  order?(order: Order): void;
  message?(bundle: Resource, order: Order): void;
  text?(text: string, format: Format): string;
}

interface Described<Hooks> {
  name: string;
  standard: Standard;
  about: string;
  /** `ordinary code`, or the URL of a public report of this fault or of the library behaviour behind it. */
  origin: string;
  stateful: boolean;
  newHooks(): Hooks;
}

export type ReceiverBug = Described<ReceiverHooks> & { role: 'receiver' };
export type ProducerBug = Described<ProducerHooks> & { role: 'producer' };
export type Bug = ReceiverBug | ProducerBug;

type Definition<Hooks> = Hooks & { about: string; origin?: string; withState?(): Hooks };

function described<Hooks>(standard: Standard, name: string, definition: Definition<Hooks>): Described<Hooks> {
  const { about, origin = 'ordinary code', withState } = definition;
  return { name, standard, about, origin, stateful: !!withState, newHooks: withState ?? (() => definition) };
}

export function receiver(standard: Standard, name: string, definition: Definition<ReceiverHooks>): ReceiverBug {
  return { role: 'receiver', ...described<ReceiverHooks>(standard, name, definition) };
}

export function producer<Name extends Standard>(
  standard: Name,
  name: string,
  definition: Definition<ProducerHooks<Orders[Name]>>,
): ProducerBug {
  return { role: 'producer', ...described<ProducerHooks>(standard, name, definition) };
}

/** A producer's intended exception. Any other from a hook is a mistake in the hook. */
export class Crash extends Error {}

export function crashIf(condition: boolean | undefined): void {
  if (condition) throw new Crash('The system threw an exception.');
}
