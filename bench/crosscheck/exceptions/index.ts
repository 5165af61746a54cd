import type { Probe } from '../probe.js';
import { choices } from './choices.js';
import { crashes } from './crashes.js';
import { documentExceptions } from './documents.js';
import type { Exception } from './exception.js';
import { faults } from './faults.js';
import { offlineLimits } from './offline.js';

export const exceptions: readonly Exception[] = [
  ...faults,
  ...crashes,
  ...offlineLimits,
  ...choices,
  ...documentExceptions,
];

export function smallestProbe({ id, ig = 'carecommunication@5.0.2', smallest }: Exception): Probe {
  const content = typeof smallest === 'string' ? smallest : JSON.stringify(smallest);
  return { id: `exception ${id}`, ig, format: content.startsWith('<') ? 'xml' : 'json', content };
}
