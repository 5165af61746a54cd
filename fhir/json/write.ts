import { Decimal, type FhirValue } from '../value.js';

function hasDecimal(value: FhirValue | undefined): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return value instanceof Decimal || (Array.isArray(value) ? value : Object.values(value)).some(hasDecimal);
}

function write(value: FhirValue | undefined, indent: string): string {
  if (value instanceof Decimal) return value.text;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map((item) => write(item, inner))
    : Object.entries(value)
        .filter(([, child]) => child !== undefined)
        .map(([name, child]) => `${JSON.stringify(name)}: ${write(child, inner)}`);
  const body = lines.length === 0 ? '' : `\n${inner}${lines.join(`,\n${inner}`)}\n${indent}`;
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** Indented JSON in which every decimal keeps its digits. */
export function writeJson(value: FhirValue): string {
  return `${hasDecimal(value) ? write(value, '') : JSON.stringify(value, undefined, 2)}\n`;
}
