import { listOf, quote } from '../fhir/wording.js';
import { UserError } from '../io/user-error.js';
import type { Party, Patient } from './domain.js';
import type { AcknowledgementCode, HospitalNotificationOrder, HospitalStay, Order } from './order.js';

/** Values that a test system insists on. What a pin leaves out is still generated. */
export interface Pins {
  patient?: Partial<Patient>;
  sender?: Partial<Party>;
  receiver?: Partial<Party>;
}

/** `minimal` leaves out all that is optional, and `full` has all that can stand together. */
export type Detail = 'minimal' | 'full';

/** `Type/id` under a RESTful fullUrl, the whole fullUrl, or `urn:uuid:`. */
export type ReferenceStyle = 'relative' | 'absolute' | 'uuid';

/** Whatever is not set varies. */
export interface InstanceOptions extends Pins {
  detail?: Detail;
  references?: ReferenceStyle;
  patientId?: 'cpr' | 'x-ecpr' | 'd-ecpr';
  /** Which to take, counted from 0, where elements exclude each other, as a role's code and its text do. */
  alternative?: number;
}

export interface Notification {
  event: HospitalNotificationOrder['event'];
  /** `new` by default. */
  action?: HospitalNotificationOrder['action'];
  /** By default as before it, and `inpatient` at first. */
  stay?: HospitalStay['type'];
}

/** Pins, `action`, `event` and `attachments` hold for the last message of a thread. */
export interface MessageOptions extends InstanceOptions {
  action?: Order['action'];
  /** CareCommunication and HomeCareObservation: the action of each message in the thread, oldest first. */
  actions?: Order['action'][];
  /** CareCommunication. */
  category?: string;
  /** CareCommunication: the kind of specific sender and recipient. */
  specificParties?: 'careTeam' | 'professional' | 'none';
  /** CareCommunication: the thread opens with a reply to such a letter. */
  legacy?: 'edifact' | 'oioxml';
  /** CareCommunication 2.1.0: whether the first message has a copy receiver. */
  cc?: boolean;
  /** CareCommunication and HomeCareObservation: one attachment for each content type, or for `link`. */
  attachments?: string[];
  /** HospitalNotification. */
  event?: HospitalNotificationOrder['event'];
  /** HospitalNotification. */
  stay?: HospitalStay['type'];
  /** HospitalNotification: each notification of the stay, oldest first. */
  notifications?: Notification[];
  /** Acknowledgement. */
  code?: AcknowledgementCode;
}

export interface OrderOptions extends MessageOptions {
  /** The format of `previous`; JSON by default. */
  format?: 'json' | 'xml';
}

const choices = {
  format: ['json', 'xml'],
  detail: ['minimal', 'full'],
  references: ['relative', 'absolute', 'uuid'],
  patientId: ['cpr', 'x-ecpr', 'd-ecpr'],
  specificParties: ['careTeam', 'professional', 'none'],
  legacy: ['edifact', 'oioxml'],
  event: ['admission', 'leave-start', 'leave-end', 'discharge', 'death'],
  stay: ['inpatient', 'emergency'],
  code: ['ok', 'transient-error', 'fatal-error'],
} satisfies { [Name in keyof OrderOptions]: OrderOptions[Name][] };

/** A caller in plain JavaScript has no compiler to catch a mistyped value. */
export function checkChoices(options: OrderOptions): void {
  for (const [name, allowed] of Object.entries<string[]>(choices)) {
    const given = options[name as keyof typeof choices];
    if (given === undefined || allowed.includes(given)) continue;
    throw new UserError(`The option ${name} is ${quote(given)}, but must be ${listOf(allowed.map(quote), 'or')}.`);
  }
}
