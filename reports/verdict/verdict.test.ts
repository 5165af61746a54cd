import { expect, it } from 'vitest';
import { fileCheck, finding, run, verdictOf, warning } from '../../test-support/results.js';
import { renderReport } from '../render.js';

const checks = (...statuses) => statuses.map((status, index) => ({ id: `check-${index}`, status }));
const group = (title, ...counts) => ({
  ig: 'a@1',
  title,
  items: counts.map((count, index) => ({ name: `${index}`, count })),
});
const valid = fileCheck('a.json', warning());
const known = { id: 'known', status: 'skip', known: 'Ticket 1' };
const tallies = (caught, missed, accepted, falseAlarms) => ({
  byLayer: [{ layer: 'profile', caught, missed, accepted, falseAlarms }],
  byRule: [],
});
const optionalGap = { ig: 'a@1', title: 'Optional', items: [{ name: 'link', count: 0, optional: true }] };

it.each([
  ['all pass', run(checks('pass', 'pass', 'skip')), 'pass', 100, 0],
  ['one fails', run(checks('pass', 'pass', 'fail')), 'fail', 66, 1],
  ['one gets no answer', run(checks('pass', 'error')), 'fail', 50, 1],
  ['none gets an answer', run(checks('error', 'error', 'skip')), 'empty', undefined, 2],
  ['all are skipped', run(checks('skip')), 'empty', undefined, 2],
  ['there are no checks', run([], { coverage: [] }), 'empty', undefined, 2],
  ['the run stopped', run(checks('pass'), { incomplete: true }), 'incomplete', undefined, 2],
  ['a shard passes', run(checks('pass'), { shard: { index: 1, count: 2 } }), 'partial', undefined, 0],
  ['a shard is empty', run([], { shard: { index: 2, count: 2 } }), 'partial', undefined, 0],
  ['a shard fails', run(checks('fail'), { shard: { index: 1, count: 2 } }), 'fail', 0, 1],
  ['a failure is known', run([...checks('pass'), known]), 'known', 50, 0],
  ['one in a thousand fails', run(checks(...Array(999).fill('pass'), 'fail')), 'fail', 99, 1],
  ['the set shows all', run([valid], { coverage: [group('Kinds', 1, 2), optionalGap] }), 'pass', 100, 0],
  ['the set is thin', run([valid], { coverage: [group('Kinds', 1, 0), group('Many', 1, 1, 1, 1)] }), 'thin', 75, 0],
  ['the set shows nothing', run([valid], { coverage: [] }), 'thin', 0, 0],
  [
    'a thin set has an error',
    run([valid, fileCheck('b', finding())], { coverage: [group('Kinds', 1, 0)] }),
    'fail',
    25,
    1,
  ],
  [
    'a validator rejects all',
    run(checks(...Array(9).fill('pass'), 'fail'), { tallies: tallies(9, 0, 0, 1) }),
    'fail',
    0,
    1,
  ],
  [
    'a validator misses a fault',
    run(checks('pass', 'pass', 'pass', 'fail'), { tallies: tallies(1, 1, 2, 0) }),
    'fail',
    50,
    1,
  ],
])('when %s', (_, result, verdict, percent, exitCode) => {
  const judged = verdictOf(result);
  expect([judged.verdict, judged.percent, judged.exitCode]).toEqual([verdict, percent, exitCode]);
});

it.each([
  [50, 'thin'],
  [51, 'fail'],
])('holds a score of 50 to a minimum of %i', async (minScore, verdict) => {
  const report = await renderReport(run([valid], { coverage: [group('Kinds', 1, 0)] }), 'json', { minScore });
  expect(JSON.parse(report).verdict).toBe(verdict);
});
