import { expect, it } from 'vitest';
import { Scorecard } from './suite.js';

const broken = { rule: 'bdl-7', layer: 'fhir' } as const;

it('counts each verdict by layer and by rule, and no skip or error', () => {
  const scorecard = new Scorecard();
  for (const status of ['pass', 'fail', 'fail', 'skip', 'error'] as const) scorecard.record(broken, false, status);
  for (const status of ['pass', 'fail'] as const) scorecard.record({}, true, status);
  const ofRule = { layer: 'fhir', caught: 1, missed: 2, accepted: 0, falseAlarms: 0 };
  expect(scorecard.tallies()).toEqual({
    byLayer: [{ layer: 'none', caught: 0, missed: 0, accepted: 1, falseAlarms: 1 }, ofRule],
    byRule: [{ rule: 'bdl-7', ...ofRule }],
  });
  expect(scorecard.oneSidedness()).toEqual([]);
});

it('fails a validator that skips every case that it would have to reject', () => {
  const scorecard = new Scorecard();
  scorecard.record({}, true, 'pass');
  scorecard.record(broken, false, 'skip');
  expect(scorecard.oneSidedness()).toMatchObject([
    { status: 'fail', message: expect.stringContaining('every invalid case') },
  ]);
});
