const separator = String.raw`(?: ?(?:[-_./\u2010-\u2015\u2212]|&(?:amp;)?#?\w{2,6};|\\u[0-9a-f]{4}|%[0-9a-f]{2}) ?|[ \u00a0])`;
const month = '(?:0[1-9]|1[0-2])';
const date = String.raw`[0-36-9]\d${month}\d\d`;
const longDate = String.raw`[0-3]\d[-./]?${month}[-./]?(?:19|20)\d\d`;
const serial = String.raw`(?:\d{4}|\d[a-zæøå]{2}\d)`;

/** Each has the part that stays as its first group. A mistyped number gives a person away as well as a right one. */
const cprForms = [
  String.raw`(\d{6}-?)${serial}`,
  String.raw`(${date}${separator})${serial}`,
  String.raw`(${date}-?)(?:\d{3,5}|[a-z]{2}\d\d)`,
  String.raw`(\d\d[-./ ]\d\d[-./ ]\d\d[-/ ])(?:${serial}|\d\d \d\d)`,
  String.raw`(${longDate}${separator}?)${serial}`,
  // Kept as a number, which loses a leading zero, or padded with one.
  String.raw`([1-9]${month}\d\d|0${date})\d{4}`,
];
const uuid = String.raw`[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}`;
const cprOrUuid = new RegExp(String.raw`${uuid}|(?<=^|\D|\\u[0-9a-f]{4}|%20)(?:${cprForms.join('|')})(?!\d)`, 'gi');
const mayHoldCpr = /\d{6}|\d\d[-./ ]\d\d[-./ ]\d{2,4}\W{1,3}\d/;

/** Hides the last four characters of each CPR and eCPR number. The length stays, so marks in excerpts hold. */
export function maskCpr(text: string): string {
  if (!mayHoldCpr.test(text)) return text;
  return text.replace(cprOrUuid, (whole: string, ...groups: (string | undefined)[]) => {
    const kept = groups.slice(0, cprForms.length).find((group) => group !== undefined);
    return kept === undefined ? whole : kept.padEnd(whole.length, 'x');
  });
}

/** A copy with every text masked, but a replay command: the kit wrote that, and it must still run. */
export function masked<T>(value: T): T {
  if (typeof value === 'string') return maskCpr(value) as T;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(masked) as T;
  const copy = { ...value };
  for (const key in copy) if (key !== 'replay') copy[key] = masked(copy[key]);
  return copy;
}
