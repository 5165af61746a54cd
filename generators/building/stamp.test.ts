import { expect, it } from 'vitest';
import { timeText } from './stamp.js';

it.each([
  ['2024-03-31T00:59:59Z', 'danish', '2024-03-31T01:59:59+01:00'],
  ['2024-03-31T01:00:00Z', 'danish', '2024-03-31T03:00:00+02:00'],
  ['2025-10-26T00:59:59Z', 'danish', '2025-10-26T02:59:59+02:00'],
  ['2025-10-26T01:00:00Z', 'danish', '2025-10-26T02:00:00+01:00'],
  ['2024-02-28T23:30:00Z', 'precise', '2024-02-29T00:30:00.125+01:00'],
  ['2024-07-01T10:00:00Z', 'utc', '2024-07-01T10:00:00Z'],
])('%s in the style %s is %s', (instant, style, expected) => {
  expect(timeText(Date.parse(instant) / 1000, style)).toBe(expected);
});
