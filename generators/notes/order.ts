import type { DocumentOrderBase } from '../document/order.js';

export interface NotesOrder extends DocumentOrderBase {
  standard: 'notes';
  /** With `br`, `p`, `b`, `i`, `u` and `tt` as its only markup. */
  html: string;
  /** When the note was created. */
  start: string;
  /** When it was finished. */
  end?: string;
}
