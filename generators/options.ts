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
