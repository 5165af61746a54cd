import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../../io/file-system.js';
import { UserError } from '../../io/user-error.js';
import { isEnvelope, readUnwrapped, unwrapEnvelope } from '../../profiles/messaging/envelope/unwrap.js';
import { type Message, readMessage } from '../../profiles/messaging/reading/message.js';
import { parseObject } from './reply.js';
import type { TransportOptions } from './system.js';

/** A file that cannot be read as FHIR may still be being written. */
const settleMs = 500;
const unfinishedName = /^\.|\.(tmp|part|partial)$/i;

export interface OutboxFile {
  name: string;
  /** When it came, by `performance.now()`. The kit may have been too busy to see it at once. */
  cameAt: number;
  /** Absent when it is too large to read. */
  bytes?: Buffer;
  /** The message in it: bare, in an envelope, or in the adapter's own reply. */
  message?: Message;
}

function versionOf({ mtimeMs, size }: Stats): string {
  return `${mtimeMs}/${size}`;
}

/** The network's own word that an envelope arrived, which comes beside the receiver's answer. */
function isReceipt(text: string): boolean {
  return isEnvelope(text) && unwrapEnvelope(text).receipt === true;
}

/** Windows refuses to read a file that another process is writing. */
function bytesOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** The files that a receiver leaves, each handed over once. */
export class Outbox {
  /** Nothing there is moved or deleted, so each file is remembered as it was when it was read. */
  readonly seen: Map<string, string>;
  /** When the folder was last listed. */
  lookedAt: number = performance.now();
  private readonly folder: string;
  private readonly options: Pick<TransportOptions, 'maxReplyBytes'>;

  /** Without `seen`, what is there already is passed over. */
  constructor(folder: string, options: Pick<TransportOptions, 'maxReplyBytes'>, seen?: Map<string, string>) {
    this.seen = seen ?? new Map();
    this.folder = folder;
    this.options = options;
    for (const [name, stats] of seen ? [] : this.changed()) this.seen.set(name, versionOf(stats));
  }

  /** Those that have come since the last call, the oldest first. */
  *newFiles(): Generator<OutboxFile> {
    const before = this.lookedAt;
    this.lookedAt = performance.now();
    for (const [name, stats] of this.changed().sort(([, a], [, b]) => a.mtimeMs - b.mtimeMs)) {
      const file = stats.size > this.options.maxReplyBytes ? {} : this.read(name, stats);
      if (!file) continue;
      this.seen.set(name, versionOf(stats));
      // A shared folder has a clock of its own, so its time counts only between two looks.
      const cameAt = Math.max(before, performance.now() - Math.max(0, Date.now() - stats.ctimeMs));
      if (file.message || !isReceipt(String(file.bytes))) yield { name, cameAt, ...file };
    }
  }

  private read(name: string, { mtimeMs }: Stats): Pick<OutboxFile, 'bytes' | 'message'> | undefined {
    const bytes = bytesOf(join(this.folder, name));
    if (!bytes) return undefined;
    const json = parseObject(new TextDecoder().decode(bytes));
    const message = readMessage(readUnwrapped(typeof json?.content === 'string' ? json.content : bytes).resource);
    return message || json || Math.abs(Date.now() - mtimeMs) >= settleMs ? { bytes, message } : undefined;
  }

  private changed(): [name: string, stats: Stats][] {
    try {
      return readdirSync(this.folder)
        .sort()
        .flatMap((name): [string, Stats][] => {
          const stats = !unfinishedName.test(name) && statSync(join(this.folder, name), { throwIfNoEntry: false });
          return stats && stats.isFile() && this.seen.get(name) !== versionOf(stats) ? [[name, stats]] : [];
        });
    } catch (error) {
      throw new UserError(`Cannot read the outbox ${this.folder}: ${causeOf(error)}.`);
    }
  }
}
