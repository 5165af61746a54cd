/** One thing that may part the date from the serial: a sign or a space in any spelling, or a tag. */
const gap = [
  String.raw`(?:<|&lt;|\\u003c)/?[a-z](?:(?!\\u003[ce])[^<>&]){0,80}(?:>|&gt;|\\u003e)`,
  String.raw`&(?:amp;)?#?\w{2,7};`,
  String.raw`\\u(?!003c)[0-9a-f]{4}|\\[nrt]|%[0-9a-f]{2}`,
  String.raw`[^0-9a-zæøå]`,
].join('|');
const separator = `(?:(?:${gap}){1,40})`;
const month = '(?:0[1-9]|1[0-2])';
const date = String.raw`[0-36-9]\d${month}\d\d`;
const year = String.raw`(?:19|20)\d\d`;
const longDate = String.raw`[0-3]\d[-./]?${month}[-./]?${year}`;
const serial = String.raw`(?:\d{4}|\d[a-zæøå]{2}\d)`;
/** A day, with or without its time, as it is run together with other things in a name. */
const stamp = String.raw`(?:(?:19|20)?\d\d${month}[0-3]\d|[0-3]\d${month}${year})(?:\d{4}(?:\d\d(?:\d{3})?)?)?`;

/** Each has the part that stays as its only group. A mistyped number gives a person away as well as a right one. */
const cprForms = [
  String.raw`(\d{6}-?)${serial}`,
  String.raw`(${date}${separator})(?:${serial}|\d\d \d\d)`,
  String.raw`(${date}-?)(?:\d{3,5}|[a-z]{2}\d\d)`,
  String.raw`(\d\d[-./ ]\d\d[-./ ]\d\d[-/ ])(?:${serial}|\d\d \d\d)`,
  String.raw`([0-3]\d[-./ ]${month}[-./ ]\d\d${separator})${serial}`,
  String.raw`(${longDate}${separator}?)${serial}`,
  // Kept as a number, which loses a leading zero, or padded with one.
  String.raw`([1-9]${month}\d\d|0${date})\d{4}`,
  String.raw`(${stamp}${date}-?)${serial}`,
].map((form) => String.raw`${form}(?!\d)`);
const beforeStamp = String.raw`(${date}-?)${serial}(?=${stamp}(?!\d))`;
const forms = [...cprForms, beforeStamp];
const uuid = String.raw`[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}`;
const cprOrUuid = new RegExp(String.raw`${uuid}|(?<=^|\D|\\u[0-9a-f]{4}|%20)(?:${forms.join('|')})`, 'gi');
const mayHoldCpr = /\d{6}|\d\d[-./ ]\d\d[-./ ](?:\d\d|\d{4})(?!\d)/;

const loneUuids = new RegExp(String.raw`\b${uuid}\b`, 'g');

function maskDigits(text: string): string {
  // Most texts have their digits in UUIDs, and the pattern of all forms takes milliseconds to compile.
  if (!mayHoldCpr.test(text) || !mayHoldCpr.test(text.replace(loneUuids, '_'))) return text;
  return text.replace(cprOrUuid, (whole: string, ...groups: (string | undefined)[]) => {
    const kept = groups.slice(0, forms.length).find((group) => group !== undefined);
    return kept === undefined ? whole : kept.padEnd(whole.length, 'x');
  });
}

/** Three digits in base64. Any six digits hold such a group. */
const encodedDigits = /[MNO][DTjz][AEIMQUYcgk][w-z0-5]/;
const base64Run = /[A-Za-z0-9+/]{12,}/g;

function maskBase64(text: string): string {
  if (!encodedDigits.test(text)) return text;
  return text.replace(base64Run, (run) => {
    // A run may have been cut from a longer one, at any place.
    const readings = [0, 1, 2, 3].map((start) => Buffer.from(run.slice(start), 'base64').toString('latin1'));
    return readings.some((reading) => /\d{6}/.test(reading)) ? 'x'.repeat(run.length) : run;
  });
}

/**
 * Hides the last four characters of each CPR and eCPR number, and base64 that holds one. The length stays, so marks in
 * excerpts hold. It is for display: two things that differ may look the same afterwards.
 */
export function maskCpr(text: string): string {
  return maskDigits(maskBase64(text));
}

/** Seconds since 1970, from 2014 to 2033, that cannot be read as a day and a month. */
const unixTime = new RegExp(String.raw`(?<!\d)(1[4-9](?!${month})\d{8})(?!\d)`);
const opensLongNumber = new RegExp(String.raw`(?<![\da-f])([0-3]\d${month}\d\d)\d{4}(?=\d{1,8}(?![\da-f]))`, 'g');
const wholeUuid = new RegExp(`(${uuid})`, 'i');

/** Changes what lies between the matches of a pattern with one group. */
function outside(pattern: RegExp, text: string, change: (part: string) => string): string {
  return text
    .split(pattern)
    .map((part, index) => (index % 2 === 0 ? change(part) : part))
    .join('');
}

/** As `maskCpr`, for a file's name. There a CPR number may run into a counter, and ten digits are often the time. */
export function maskName(name: string): string {
  if (!mayHoldCpr.test(name)) return maskBase64(name);
  const shown = outside(unixTime, name, (part) =>
    outside(wholeUuid, maskCpr(part), (rest) => rest.replace(opensLongNumber, '$1xxxx')),
  );
  // A saved result is masked again when it is reported, and its names must not change then.
  return shown === name ? shown : maskName(shown);
}

/** Whether a name may be what the masking left of one. */
export function looksMasked(name: string): boolean {
  return /\d\d.{0,40}?x{3}/s.test(name);
}

const nameKeys = new Set(['id', 'file', 'where', 'strayNames']);

function hasText(line: unknown): line is { text: string } {
  return typeof line === 'object' && line !== null && 'text' in line && typeof line.text === 'string';
}

/** Source lines are masked as one text, since a number may be broken over two of them. */
function maskedLines(lines: { text: string }[]): { text: string }[] {
  const whole = maskCpr(lines.map(({ text }) => text).join('\n'));
  let end = -1;
  return lines.map((line) => ({ ...line, text: whole.slice(end + 1, (end += line.text.length + 1)) }));
}

function maskedUnder(key: string, value: unknown): unknown {
  // The kit wrote the replay command, and it must still run.
  if (key === 'replay') return value;
  if (typeof value === 'string') return nameKeys.has(key) ? maskName(value) : maskCpr(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    return key === 'excerpt' && value.every(hasText) ? maskedLines(value) : value.map((item) => maskedUnder(key, item));
  }
  const copy: Record<string, unknown> = { ...value };
  for (const name in copy) copy[name] = maskedUnder(name, copy[name]);
  return copy;
}

/** A copy with every text masked, but a replay command. */
export function masked<T>(value: T): T {
  return maskedUnder('', value) as T;
}
