/** Controls but tab and line feed, direction overrides, line separators, and what XML cannot hold. */
const activeCharacters = /[\0-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff\p{Cs}]/gu;

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Spells out each character that a terminal or a viewer would act on. Lines stay lines. */
export function inertLines(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(activeCharacters, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The same on one line, so that a text cannot pose as a line of the report. */
export function inert(text: string): string {
  return inertLines(text.replaceAll('\r', '\\r').replaceAll('\n', '\\n'));
}

/** For text and attribute values in HTML and XML. */
export function escapeMarkup(text: string): string {
  return inertLines(text).replace(/[&<>"']/g, (character) => entities[character] ?? character);
}

/** JSON that means the same and is safe to print: what `inertLines` spells out is a JSON escape. */
export function inertJson(value: unknown): string {
  return inertLines(JSON.stringify(value));
}

/** `toLocaleString` would load the locale data, which costs a cold start several milliseconds. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Such as "1 file" and "3,000 files". */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${numeral(count)} ${count === 1 ? singular : plural}`;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
