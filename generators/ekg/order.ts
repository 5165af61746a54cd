import type { DocumentOrderBase } from '../document/order.js';

/** Has either `start` or `time`. */
export interface EkgOrder extends DocumentOrderBase {
  standard: 'ekg';
  /** The PDF, in base64. */
  attachment: { data: string };
  start?: string;
  end?: string;
  /** When it was recorded, if the start is not known. */
  time?: string;
  note?: string;
}
