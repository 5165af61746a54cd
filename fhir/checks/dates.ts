import { quote } from '../wording.js';
import type { Problem } from './surroundings.js';

const year = String.raw`(?!0000)\d{4}`;
const month = String.raw`(?:0[1-9]|1[0-2])`;
const day = String.raw`(?:0[1-9]|[12]\d|3[01])`;
const time = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?`;
const zone = String.raw`(?:Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))`;

const formats = {
  'fhir/date': new RegExp(`^${year}(?:-${month}(?:-${day})?)?$`),
  'fhir/date-time': new RegExp(`^${year}(?:-${month}(?:-${day}(?:T${time}${zone})?)?)?$`),
  'fhir/instant': new RegExp(`^${year}-${month}-${day}T${time}${zone}$`),
  'fhir/time': new RegExp(`^${time}$`),
};

type DateRule = keyof typeof formats;

function whyNot(rule: DateRule, text: string): string {
  if (rule === 'fhir/time') return 'is not a time of day';
  if (/^\d\d?[-./]\d\d?[-./]\d{4}/.test(text)) return 'does not start with the year';
  if (rule === 'fhir/date')
    return /^[\d-]{10}[T ]/.test(text) ? 'has a time, but only a date is allowed' : 'is not a date';
  if (/^[\d-]{10} \d/.test(text)) return 'has a space in place of the "T" before the time';
  if (/T\d\d\.\d\d/.test(text)) return 'has "." in place of ":" in the time, as Danish locale settings give';
  if (/\[[\w/+-]{1,40}\]$/.test(text)) return "ends in the zone's name, as Java's ZonedDateTime writes it";
  if (/T\d\d:\d\d(?:$|[Z+-])/.test(text)) return 'has no seconds';
  if (/T[\d:.]+$/.test(text)) return 'has no time zone';
  if (/T[\d:.]+[+-]\d{2,4}$/.test(text)) return 'has a zone that is not written as +hh:mm';
  return formats['fhir/date'].test(text) ? 'has no time' : 'is not a date and time';
}

function dayExists(text: string): boolean {
  const dayOfMonth = Number(text.slice(8, 10));
  if (dayOfMonth <= 28) return true;
  // The calendar repeats every 400 years, and Date.UTC misreads years below 100.
  const lastDay = new Date(Date.UTC(2000 + (Number(text.slice(0, 4)) % 400), Number(text.slice(5, 7)), 0));
  return dayOfMonth <= lastDay.getUTCDate();
}

export function dateCheck(rule: DateRule): (text: string) => Problem | undefined {
  const format = formats[rule];
  return (text) => {
    if (!format.test(text)) return { rule, message: `${quote(text)} ${whyNot(rule, text)}.` };
    if (rule === 'fhir/time' || dayExists(text)) return undefined;
    return { rule: 'fhir/calendar-date', message: `The calendar has no ${text.slice(0, 10)}.` };
  };
}

function toMilliseconds(instant: string): number {
  return instant.includes(':60') ? Date.parse(instant.replace(':60', ':59')) + 1000 : Date.parse(instant);
}

function inUtc(dateTime: string): string {
  const milliseconds = dateTime.length > 10 ? toMilliseconds(dateTime) : NaN;
  return Number.isNaN(milliseconds) ? dateTime : new Date(milliseconds).toISOString();
}

/**
 * Below zero when `first` is earlier, and above when it is later. It is `undefined` when they are the same as far as the
 * less precise one goes, which FHIRPath cannot order.
 */
export function compareDateTimes(first: string, second: string): number | undefined {
  if (first.length > 10 && second.length > 10) return toMilliseconds(first) - toMilliseconds(second);
  [first, second] = [inUtc(first), inUtc(second)];
  const shared = Math.min(first.length, second.length);
  const [left, right] = [first.slice(0, shared), second.slice(0, shared)];
  if (left !== right) return left < right ? -1 : 1;
  return first.length === second.length ? 0 : undefined;
}
