import type Picocolors from 'picocolors';
import { lazyLibrary } from '../../../io/load-library.js';
import type { Severity } from '../../result.js';

type Colour = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';

export type Colours = Record<Colour, (text: string) => string>;

export const plain: Colours = { bold: String, dim: String, red: String, yellow: String, green: String, cyan: String };

const picocolors = lazyLibrary<typeof Picocolors>('picocolors');

export function coloursFor(enabled: boolean | undefined): Colours {
  return enabled ? picocolors().createColors(true) : plain;
}

const severityColours = { error: 'red', warning: 'yellow', information: 'cyan' } as const;

export function severityLabel(severity: Severity, colours: Colours): string {
  return colours[severityColours[severity]](severity);
}
