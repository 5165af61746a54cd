import type {
  Attachment,
  Author,
  EpisodeOfCare,
  LegacyMessage,
  Measurement,
  MessageFile,
  Party,
  Patient,
  SpecificParty,
} from './domain.js';

/** What every order says. Times are ISO 8601 with seconds and a zone. */
interface Exchange {
  /** The organisation whose system writes the message. */
  sender: Party;
  receiver: Party;
  /** The message that this one answers, forwards, follows, modifies or retracts. */
  previous?: MessageFile;
}

/**
 * A letter in a thread. A reply is not told the thread's identifier, its episode of care or its specific recipient:
 * the system takes them from `previous`.
 */
export interface CareCommunicationOrder extends Exchange {
  standard: 'carecommunication';
  /** Only 2.1.0 allows `modify` and `retract`. */
  action: 'new' | 'reply' | 'forward' | 'modify' | 'retract';
  patient: Patient;
  /** A code such as `nursing`. */
  category: string;
  topic?: string;
  /** Only with the category `regarding-referral`. */
  priority?: 'routine' | 'asap';
  /** For `retract`, the reason. */
  text: string;
  author: Author;
  attachments?: Attachment[];
  specificSender?: SpecificParty;
  specificRecipient?: SpecificParty;
  episodesOfCare?: EpisodeOfCare[];
  /** Only 2.1.0 allows copies. */
  cc?: Party[];
  /** In place of `previous`, when a reply answers an EDIFACT or OIOXML letter. */
  previousLegacy?: LegacyMessage;
  /** Only MedCom's TestScripts ask for this: `keep` repeats their data in a reply, and `omit` leaves them out. */
  earlierAttachments?: 'keep' | 'omit';
}

/** A hospital stay as it stands after the event. */
export interface HospitalStay {
  type: 'inpatient' | 'emergency';
  episodesOfCare: EpisodeOfCare[];
  start: string;
  /** The time of discharge or death. */
  end?: string;
  leave?: { start: string; end?: string };
}

export interface HospitalNotificationOrder extends Exchange {
  standard: 'hospitalnotification';
  /** `modify` corrects the notification in `previous`, and `retract` cancels it. */
  action: 'new' | 'modify' | 'retract';
  event: 'admission' | 'leave-start' | 'leave-end' | 'discharge' | 'death';
  patient: Patient;
  stay: HospitalStay;
  /** Whether the sender asks for a report of admission. Only on an admission. */
  requestReport?: boolean;
}

export interface HomeCareObservationOrder extends Exchange {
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

export type AcknowledgementCode = 'ok' | 'transient-error' | 'fatal-error';

export interface AcknowledgementIssue {
  /** A code from MedCom's list, such as `MSG_Datatype_Wrong`. */
  code?: string;
  text?: string;
}

export interface AcknowledgementOrder extends Exchange {
  standard: 'acknowledgement';
  action: 'acknowledge';
  code: AcknowledgementCode;
  /** What went wrong, unless the code is `ok`. */
  issues?: AcknowledgementIssue[];
  previous: MessageFile;
}

/** What a user would enter to send one message. It is plain JSON, and a producer adapter receives it as it is. */
export type Order =
  CareCommunicationOrder | HospitalNotificationOrder | HomeCareObservationOrder | AcknowledgementOrder;
