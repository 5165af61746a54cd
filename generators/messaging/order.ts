import type { MessageFile, Party } from '../domain.js';

/** What every order says. Times are ISO 8601 with seconds and a zone. */
export interface OrderBase {
  /** The organisation whose system writes the message. */
  sender: Party;
  receiver: Party;
  /** The message that this one answers, forwards, follows, modifies or retracts. */
  previous?: MessageFile;
}

export type ResponseCode = 'ok' | 'transient-error' | 'fatal-error';
