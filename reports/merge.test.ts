import { expect, it } from 'vitest';
import { fileCheck, run } from '../test-support/results.js';
import { mergeResults } from './merge.js';

const shard = (index, count, fields = {}) => run([fileCheck(`${index}.json`)], { shard: { index, count }, ...fields });
const merge = (...results) => mergeResults(results.map((result, index) => ({ name: 'abc'[index], result })));

it('adds up checks, coverage and tallies', () => {
  const fields = (count) => {
    const tally = { layer: 'fhir', caught: count, missed: 1, accepted: 0, falseAlarms: 0 };
    const coverage = [{ ig: 'a@1', title: 'Kinds', items: [{ name: 'new', count }] }];
    return { coverage, tallies: { byLayer: [tally], byRule: [{ rule: 'r', ...tally }] }, strayFiles: 1 };
  };
  expect(merge(shard(2, 2, fields(0)), shard(1, 2, fields(3)))).toMatchObject({
    shard: undefined,
    incomplete: undefined,
    strayFiles: 2,
    checks: [{ id: '1.json' }, { id: '2.json' }],
    score: { passed: 2 },
    coverage: [{ items: [{ name: 'new', count: 3 }] }],
    tallies: { byLayer: [{ caught: 3, missed: 2 }], byRule: [{ rule: 'r', caught: 3, missed: 2 }] },
  });
});

it.each([
  [[shard(1, 2)], 'Part 2 of 2 is missing.'],
  [[shard(2, 4), shard(4, 4)], 'Parts 1, 3 of 4 are missing.'],
  [[shard(1, 2), shard(2, 2, { incomplete: true, incompleteReason: 'Stopped.' })], 'Stopped.'],
])('marks what is not whole: %#', (results, incompleteReason) => {
  expect(merge(...results)).toMatchObject({ incomplete: true, incompleteReason });
});

it.each([
  [shard(1, 2), 'a and b both hold part 1 of 2'],
  [{ ...shard(1, 2), shard: { index: 2, count: 2 } }, 'a and b both hold 1.json'],
  [shard(2, 3), 'the number of shards differs (2 and 3)'],
  [run([]), 'the number of shards differs (2 and not sharded)'],
  [shard(2, 2, { seed: 7 }), 'the seed differs'],
  [shard(2, 2, { suite: 'receiver' }), 'the suite differs'],
  [shard(2, 2, { strict: true }), 'the use of --strict differs'],
])('refuses a part that clashes: %#', (other, message) => expect(() => merge(shard(1, 2), other)).toThrow(message));

it('takes two files whose masked names are the same', () => {
  const checks = [fileCheck('250947xxxx.json')];
  expect(merge(shard(1, 2, { checks }), shard(2, 2, { checks })).checks).toHaveLength(2);
});

it('numbers the files of two parts that look alike', () => {
  const checks = [fileCheck('250947xxxx.json'), fileCheck('250947xxxx.json (2)')];
  const ids = merge(shard(1, 2, { checks }), shard(2, 2, { checks })).checks.map(({ id }) => id);
  expect(ids).toEqual(['', ' (2)', ' (3)', ' (4)'].map((number) => `250947xxxx.json${number}`));
});

it('gives a note once, with the sum of its checks', () => {
  const notes = (count) => ({ notes: ['Only JSON was tested.', `In ${count} either answer passes.`] });
  const parts = ['1 check', '1,200 checks', '1 check'].map((count, index) => shard(index + 1, 3, notes(count)));
  expect(merge(...parts).notes).toEqual(notes('1,202 checks').notes);
});
