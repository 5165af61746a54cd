import type { Attachment, Author, EpisodeOfCare, LegacyMessage, Party, Patient, SpecificParty } from '../domain.js';
import type { OrderBase } from '../messaging/order.js';

/**
 * A letter in a thread. A reply is not told the thread's identifier, its episode of care or its specific recipient:
 * the system takes them from `previous`.
 */
export interface CareCommunicationOrder extends OrderBase {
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
  /** For a forward of a part of a thread: the identifiers of the segments that go with it. Only the dry-run asks for it. */
  keptSegments?: string[];
}
