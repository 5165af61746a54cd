import { createHash, randomUUID } from 'node:crypto';
import type { ReferenceStyle } from '../options.js';

/** What a system adds to an order when it sends it. */
export interface Stamp {
  /** Every id in the message derives from it, so no two messages may share one. */
  seed: string;
  /** ISO 8601, with seconds and a zone. */
  time: string;
  /** `relative` by default. */
  references?: ReferenceStyle;
  /** The system states the sex and birth date that the patient's number gives. */
  demographics?: true;
}

/** For a system that really sends: the only place where generators look at the clock. */
export function freshStamp(): Stamp {
  return { seed: randomUUID(), time: new Date().toISOString() };
}

/** Lays out 32 hex digits as a UUID, with its version and variant bits set. */
export function asUuid(hex: string, version: 4 | 5): string {
  const variant = '89ab'[Number.parseInt(hex.charAt(16), 16) % 4];
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${version}${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** An endless series of version 4 UUIDs that is the same for the same seed. */
export function uuidsFrom(seed: string): () => string {
  let digits = '';
  let round = 0;
  return () => {
    digits ||= createHash('shake128', { outputLength: 256 }).update(`${round++}/${seed}`).digest('hex');
    const uuid = asUuid(digits, 4);
    digits = digits.slice(32);
    return uuid;
  };
}

export function isLowerCaseUuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);
}

const hour = 3_600_000;

/** `danish` has Denmark's offset on that day, and `precise` has fractions of a second too. */
export type TimeStyle = 'danish' | 'utc' | 'precise';

/** Summer time starts and ends at 01:00 UTC on the last Sunday of March and of October. */
function clockChange(year: number, month: number): number {
  const lastDay = new Date(Date.UTC(year, month, 0, 1));
  return lastDay.getTime() - lastDay.getUTCDay() * 24 * hour;
}

/** Worked out by rule, so that the result does not depend on this machine's zone or its zone data. */
export function timeText(seconds: number, style: TimeStyle = 'danish'): string {
  const instant = seconds * 1000;
  if (style === 'utc') return `${new Date(instant).toISOString().slice(0, 19)}Z`;
  const year = new Date(instant).getUTCFullYear();
  const offset = instant >= clockChange(year, 3) && instant < clockChange(year, 10) ? 2 : 1;
  const local = new Date(instant + offset * hour).toISOString().slice(0, 19);
  return `${local}${style === 'precise' ? '.125' : ''}+0${offset}:00`;
}
