import type { EpisodeOfCare, Patient } from '../domain.js';
import type { OrderBase } from '../messaging/order.js';

/** A hospital stay as it stands after the event. */
export interface HospitalStay {
  type: 'inpatient' | 'emergency';
  episodesOfCare: EpisodeOfCare[];
  start: string;
  /** The time of discharge or death. */
  end?: string;
  leave?: { start: string; end?: string };
}

export interface HospitalNotificationOrder extends OrderBase {
  standard: 'hospitalnotification';
  /** `modify` corrects the notification in `previous`, and `retract` cancels it. */
  action: 'new' | 'modify' | 'retract';
  event: 'admission' | 'leave-start' | 'leave-end' | 'discharge' | 'death';
  patient: Patient;
  stay: HospitalStay;
  /** Whether the sender asks for a report of admission. Only on an admission. */
  requestReport?: boolean;
}

export interface Notification {
  event: HospitalNotificationOrder['event'];
  /** `new` by default. */
  action?: HospitalNotificationOrder['action'];
  /** By default as before it, and `inpatient` at first. */
  stay?: HospitalStay['type'];
}
