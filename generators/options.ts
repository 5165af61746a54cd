import type { Author, Party, Patient } from './domain.js';
import type { Order } from './order.js';

/** Values that a test system insists on. What a pin leaves out is still generated. */
export interface Pins {
  patient?: Partial<Patient>;
  sender?: Partial<Party>;
  receiver?: Partial<Party>;
  /** The user who writes for the sender. */
  author?: Partial<Author>;
}

export function pinsIn({ patient, sender, receiver, author }: Pins): Pins {
  return { patient, sender, receiver, author };
}

/** `minimal` leaves out all that is optional, and `full` has all that can stand together. */
export type Detail = 'minimal' | 'full';

/** `Type/id` under a RESTful fullUrl, the whole fullUrl, or `urn:uuid:`. */
export type ReferenceStyle = 'relative' | 'absolute' | 'uuid';

/** `realistic` is what a nurse would believe. `stress` has the text and values that systems get wrong. */
export type Style = 'realistic' | 'stress';

/** Whatever is not set varies. */
export interface InstanceOptions extends Pins {
  /** `stress` by default. */
  style?: Style;
  detail?: Detail;
  references?: ReferenceStyle;
  patientId?: 'cpr' | 'x-ecpr' | 'd-ecpr';
  /** Which to take, counted from 0, where elements exclude each other, as a role's code and its text do. */
  alternative?: number;
}

/** Pins, `action` and `attachments` hold for the last message of a thread. */
export interface ThreadOptions extends InstanceOptions {
  action?: Order['action'];
  /** The action of each message in the thread, oldest first. */
  actions?: Order['action'][];
  /** The thread opens with a reply to such a letter. */
  legacy?: 'edifact' | 'oioxml';
  /** Whether the first message has a copy receiver, in a release that allows one. */
  cc?: boolean;
  /** One attachment for each content type, or for `link`. */
  attachments?: string[];
}
