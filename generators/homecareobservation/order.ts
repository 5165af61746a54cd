import type { Attachment, Author, Measurement, Patient } from '../domain.js';
import type { OrderBase } from '../messaging/order.js';

export interface HomeCareObservationOrder extends OrderBase {
  standard: 'homecareobservation';
  action: 'new' | 'modify' | 'retract';
  patient: Patient;
  /** Who made the measurements. */
  author: Author;
  measurements: Measurement[];
  attachments?: Attachment[];
  /** A comment on the whole report; for `retract`, the reason. */
  comment?: string;
  /** The patient has refused consent to share the report. */
  consentRefused?: boolean;
}
