import { expect, it } from 'vitest';
import { fileCheck, finding, run, verdictOf } from '../../test-support/results.js';
import { maskCpr, masked } from '../mask.js';

const checks = (statuses) => statuses.split(' ').map((status, index) => ({ id: `${index}`, status }));
const [valid, invalid] = [fileCheck('a'), fileCheck('b', finding())];
const known = { id: 'known', status: 'skip', known: 'Ticket 1' };
const files = (...list) => ({
  formatVersion: 1,
  results: list.map(({ file, status, findings }) => ({ file, valid: status === 'pass', findings, notChecked: [] })),
});
const covering = (...groups) => ({
  coverage: groups.map((counts) => ({ ig: 'a@1', title: 'A', items: counts.map((count) => ({ name: 'a', count })) })),
});
const tally = (caught, missed, accepted, falseAlarms) => ({ layer: 'fhir', caught, missed, accepted, falseAlarms });

it.each([
  [run(checks('pass')), 'Passed', '1 check passed.', '1 of 1 checks passed'],
  [
    run(checks('pass pass skip')),
    'Passed',
    '2 checks passed, and 1 was skipped.',
    '2 of 2 checks passed, with 1 more skipped',
  ],
  [
    run(checks('pass skip skip'), { shard: { index: 1, count: 1 } }),
    'Passed',
    '1 check passed, and 2 were skipped.',
    '1 of 1 checks passed, with 2 more skipped',
  ],
  [run(checks('pass fail skip')), 'Failed', '1 of 2 checks failed.', '1 of 2 checks passed, with 1 more skipped'],
  ...['validator', 'sender'].map((suite) => [
    run(checks('pass skip skip'), { suite }),
    'Passed only in part',
    `1 check passed, but 2 of 3 could not be judged, since the ${suite} does not support them.`,
    '1 of 3 checks passed',
  ]),
  [
    run([...checks('error'), known]),
    'Failed',
    '1 of 2 checks got no usable answer from the system.',
    '0 of 2 checks passed',
  ],
  [
    run(checks('fail fail error')),
    'Failed',
    '2 of 3 checks failed. 1 of 3 checks got no usable answer from the system.',
    '0 of 3 checks passed',
  ],
  [
    run([known]),
    'Only known faults',
    'The baseline accepts the failure of 1 check, and nothing else failed.',
    '0 of 1 checks passed',
  ],
  [run(checks('error')), 'No verdict', 'No check got a usable answer from the system.'],
  [run(checks('skip')), 'No verdict', 'Nothing was checked.'],
  [
    run(checks('fail'), { incomplete: true }),
    'Incomplete',
    'The run stopped early. The results so far are no verdict.',
  ],
  [run([], { incomplete: true, incompleteReason: 'Why.' }), 'Incomplete', 'Why. The results so far are no verdict.'],
  [
    run([], { shard: { index: 1, count: 2 } }),
    'Part 1 of 2',
    'Nothing new failed in this part. Merge all parts with "medcom-testkit report" for the verdict.',
  ],
  [files(valid), 'Valid', 'The file is valid.', '1 of 1 valid'],
  [files(valid, valid), 'Valid', 'All 2 files are valid.', '2 of 2 valid'],
  [files(valid, invalid), 'Not valid', '1 of 2 files is not valid.', '1 of 2 valid'],
  [
    run([valid, invalid, invalid], covering([1])),
    'Not ready',
    '2 of 3 messages are not valid.',
    '1 of 3 valid × 100% coverage',
  ],
  [
    run([valid, ...checks('skip fail error')]),
    'Failed',
    '1 of 3 checks failed. 1 of 3 checks got no usable answer from the system.',
    '1 of 3 valid, with 1 more skipped',
  ],
  [
    run([valid], covering([1], [])),
    'Ready',
    'The message is valid, and the set shows all that is asked for.',
    '1 of 1 valid × 100% coverage',
  ],
  [
    run([valid], covering([1, 0], [0])),
    'Valid, but not ready',
    'The message is valid, but the set has not shown 2 things that a sending system is asked for.',
    '1 of 1 valid × 25% coverage',
  ],
  [
    run([valid], covering()),
    'Valid, but not ready',
    'The message is valid, but the set shows nothing that a sending system is asked for.',
    '1 of 1 valid × 0% coverage',
  ],
  [
    run(checks('pass'), { tallies: { byLayer: [tally(1, 2, 3, 4), tally(1, 1, 1, 1)], byRule: [] } }),
    'Passed',
    '1 check passed.',
    'the lowest share among 1 of 1 checks passed, 2 of 5 faults caught, 4 of 9 valid cases accepted',
  ],
  [
    run(checks('pass'), { tallies: { byLayer: [tally(1, 0, 0, 0)], byRule: [] } }),
    'Passed',
    '1 check passed.',
    'the lowest share among 1 of 1 checks passed, 1 of 1 faults caught',
  ],
])('words the verdict %#', (result, ...expected) => {
  const { headline, explanation, formula } = verdictOf(result);
  expect([headline, explanation, formula].filter(Boolean)).toEqual(expected);
});

it('scores 29 of 100 as 29', () => {
  expect(verdictOf(run(checks(`${'pass '.repeat(29)}${'fail '.repeat(70)}fail`))).percent).toBe(29);
});

it.each([
  ['nr. 25.09.47 9989 a', 'nr. 25.09.47 xxxx a'],
  ['a 25.09.1947 - 9989', 'a 25.09.1947 - xxxx'],
  ['25-09-1947-1AB1', '25-09-1947-xxxx'],
  ['250947%2D9989', '250947%2Dxxxx'],
  ['CPR%202509479989', 'CPR%20250947xxxx'],
  ['250947&amp;#45;9989', '250947&amp;#45;xxxx'],
  ['250947_1ÆØ1', '250947_xxxx'],
  ['250947-ab12', '250947-xxxx'],
  ['999999-9989', '999999-xxxx'],
  ['999999 9989', '999999 9989'],
  ['251347 9989', '251347 9989'],
])('masks %s as %s', (text, expected) => expect(maskCpr(text)).toBe(expected));

it('masks at any depth, and keeps what is no text', () => {
  expect(masked([null, undefined, true, 2509479989, [{ a: ['2509479989'] }]])).toEqual([
    null,
    undefined,
    true,
    2509479989,
    [{ a: ['250947xxxx'] }],
  ]);
});
