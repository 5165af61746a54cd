import type { MessageFile } from '../domain.js';
import type { OrderBase, ResponseCode } from '../messaging/order.js';

export type AcknowledgementCode = ResponseCode;

export interface AcknowledgementIssue {
  /** A code from MedCom's list, such as `MSG_Datatype_Wrong`. */
  code?: string;
  text?: string;
}

export interface AcknowledgementOrder extends OrderBase {
  standard: 'acknowledgement';
  action: 'acknowledge';
  code: AcknowledgementCode;
  /** What went wrong, unless the code is `ok`. */
  issues?: AcknowledgementIssue[];
  previous: MessageFile;
}
