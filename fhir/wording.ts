import { Decimal, type FhirValue } from './value.js';

const longestQuote = 120;

/** A value as a message shows it: in JSON notation, so that white space and control characters can be seen. */
export function quote(value: FhirValue | undefined): string {
  if (value instanceof Decimal) return value.text;
  const text = JSON.stringify(typeof value === 'string' ? value.slice(0, longestQuote) : value) ?? 'nothing';
  // Cut at a word's end, so that no part of a CPR number is left for a report's masking to miss.
  return text.length > longestQuote ? `${text.slice(0, longestQuote).replace(/[\w-]{1,16}$/, '')}…` : text;
}

export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  return items.length < 2 ? (items[0] ?? '') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function times(count: number): string {
  return ['never', 'once', 'twice'][count] ?? `${count} times`;
}

export function words(text: string): string[] {
  return text.split(' ').filter(Boolean);
}
