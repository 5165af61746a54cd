import { expect, it } from 'vitest';
import { fileCheck, warning } from '../../test-support/results.js';
import { HeldChecks } from './check-folder.js';

it.each([0, 1, 9000])('gives %i checks back in order', (count) => {
  const checks = Array.from({ length: count }, (_, index) => fileCheck(`æ${index}.json`, warning()));
  const held = new HeldChecks();
  for (const check of checks) held.add(check);
  expect([...held]).toEqual(checks);
});
