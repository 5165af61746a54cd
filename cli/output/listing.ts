import { inert, inertLines } from '../../reports/text.js';
import { colours, print } from './terminal.js';

// How rules and variations are listed and explained.

export function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [colours.bold(inert(heading)), ...lines, ''] : [];
}

export function page(heading: string, summary: string, facts: Record<string, string | undefined>): string {
  const lines = Object.entries(facts).flatMap(([name, value]) =>
    value ? `  ${colours.dim(name.padEnd(9))} ${inert(value)}` : [],
  );
  return [heading, `  ${inert(summary)}`, '', ...lines].join('\n');
}

export function printJson(value: object): void {
  print(inertLines(JSON.stringify({ formatVersion: 1, ...value }, undefined, 2)));
}
