import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/scratch.js';
import { fuzzTargets } from './targets.js';

it.each(Object.entries(fuzzTargets))('survives fuzzed %s', async (_, propertyOf) => {
  const outcomes = new Set<string>();
  const context = { seed: 1, folder: scratchFolder(), note: (outcome) => void outcomes.add(outcome) };
  await fc.assert(propertyOf(context), { seed: 1, numRuns: 150 });
  expect(outcomes.size).toBeGreaterThan(1);
});
