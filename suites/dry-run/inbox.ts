import { accessSync, constants, existsSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { draftOf, inboxFault } from '../transports/mailbox.js';
import type { Journal, OwedFile } from './journal.js';

/**
 * Gives the system each file exactly once, wherever a kill falls. The journal notes the file, then that its draft is
 * in the inbox, and only then does the draft get its name. So a noted draft that is gone has been delivered.
 */
export class Inbox {
  readonly #folder: string;
  readonly #journal: Journal;
  readonly #owed: OwedFile[];

  constructor(folder: string, journal: Journal) {
    this.#folder = folder;
    this.#journal = journal;
    this.#owed = journal.state.owed ??= [];
  }

  /** It is kept with the journal's next save. */
  owe(file: OwedFile): void {
    this.#owed.push(file);
  }

  /** Says whether there was any. */
  deliverOwed(): boolean {
    const files = [...this.#owed];
    for (const file of files) {
      const { name, content } = file;
      const draft = draftOf(this.#folder, name);
      if (content !== undefined) this.#attempt(() => writeFileSync(draft, content, { flush: true }));
      delete file.content;
      this.#journal.save();
      this.check();
      if (existsSync(draft)) this.#attempt(() => renameSync(draft, join(this.#folder, name)));
      this.#owed.shift();
    }
    return files.length > 0;
  }

  check(): void {
    this.#attempt(() => accessSync(this.#folder, constants.W_OK));
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw inboxFault(this.#folder, error);
    }
  }
}
