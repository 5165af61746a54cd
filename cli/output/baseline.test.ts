import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { fileCheck, finding } from '../../test-support/results.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { Baseline } from './baseline.js';

const { rule } = finding();
const reason = 'Ticket 1';

function setUp(text) {
  const folder = scratchFolder({ 'baseline.json': text });
  return { folder, path: join(folder, 'baseline.json') };
}

const withEntries = (...known) => setUp(JSON.stringify({ formatVersion: 1, known }));

it.each([
  [{ rule }, 'skip'],
  [{ rule: 'other' }, 'fail'],
  [{ rule, file: 'out/reply-1.json' }, 'skip'],
  [{ rule, file: 'out/reply-2.json' }, 'fail'],
  [{ rule, file: '*/reply-*.json' }, 'skip'],
  [{ rule, file: 'out/new-*' }, 'fail'],
  [{ rule, path: 'Bundle.entry[7].resource.priority' }, 'skip'],
  [{ rule, path: 'Bundle.id' }, 'fail'],
])('with %j, a file with that error is a %s', (entry, status) => {
  const { folder, path } = withEntries({ ...entry, reason });
  const baseline = new Baseline(path);
  expect(baseline.apply(fileCheck(join(folder, 'out', 'reply-1.json'), finding())).status).toBe(status);
  expect(baseline.unused()).toEqual(status === 'skip' ? [] : [entry.rule]);
});

it('fails a file that has a new error beside a known one', () => {
  const check = new Baseline(withEntries({ rule, reason }).path).apply(
    fileCheck('a', finding(), finding({ rule: 'new' })),
  );
  expect([check.status, ...check.findings.map(({ known }) => known)]).toEqual(['fail', reason, undefined]);
});

it.each([
  ['the same failure', { status: 'fail', findings: [finding()] }, 'skip'],
  ['a failure of another rule', { status: 'fail', findings: [finding({ rule: 'new' })] }, 'fail'],
  ['no answer', { status: 'error' }, 'error'],
])('for a known check with %s', (_, check, status) => {
  const baseline = new Baseline(withEntries({ check: 'reply', rules: [rule], reason }).path);
  expect(baseline.apply({ id: 'reply', ...check }).status).toBe(status);
});

it.each([{ rule }, { rule, reason: ' ' }])('refuses an entry without a reason', (entry) => {
  expect(() => new Baseline(withEntries(entry).path)).toThrow(/baseline\.json:1:\d+: .*reason/);
});

it('adds new errors, masked, and keeps what a person wrote', async () => {
  const { folder, path } = setUp(
    `\ufeff{ "formatVersion": 1, "known": [\r\n // Ask Bo\r\n { "rule": "old", "reason": "Old" },\r\n] }`,
  );
  const checks = [fileCheck(join(folder, '2509479989.json'), finding(), finding()), { id: 'reply', status: 'fail' }];
  const baseline = new Baseline(path, reason);
  for (const check of checks) baseline.apply(check);
  await baseline.save();
  expect(baseline.added).toEqual([
    { rule, file: '250947xxxx.json', path: 'Bundle.entry.resource.priority', digest: expect.any(String), reason },
    { check: 'reply', rules: [], reason },
  ]);
  expect(readFileSync(path, 'utf8')).toContain('// Ask Bo');
  const saved = new Baseline(path);
  expect([...checks.map((check) => saved.apply(check).known), saved.unused()]).toEqual([reason, reason, ['old']]);
});

const twins = ['2509479989.json', '2509479991.json'];
const statuses = (baseline, folder) =>
  twins.map((name) => baseline.apply(fileCheck(join(folder, name), finding())).status);

it('accepts an error only in the file that had it, although another looks the same once masked', async () => {
  const { folder, path } = withEntries();
  const updated = new Baseline(path, reason);
  updated.apply(fileCheck(join(folder, twins[0]), finding()));
  await updated.save();
  expect(readFileSync(path, 'utf8')).not.toContain('9989');
  expect(statuses(new Baseline(path), folder)).toEqual(['skip', 'fail']);
});

it.each([
  ['2509479989.json', ['skip', 'fail'], 0],
  ['*9991.json', ['fail', 'skip'], 0],
  ['250947xxxx.*', ['skip', 'skip'], 0],
  ['250947xxxx.json', ['skip', 'skip'], 1],
])('takes %s from a person or an earlier release', (file, expected, doubts) => {
  const { folder, path } = withEntries({ rule, file, reason });
  const baseline = new Baseline(path);
  expect([statuses(baseline, folder), baseline.doubts().length]).toEqual([expected, doubts]);
});

it.each([
  ['250947_xxxx.json', '250947_9989.json'],
  ['msg-176617xxxx.json', 'msg-1766170001.json'],
  ['250947xxxx/310290123420260105.json', '2509479989/310290123420260105.json'],
])('keeps accepting %s, as an earlier release masked it', (file, name) => {
  const { folder, path } = withEntries({ rule, file, reason });
  expect(new Baseline(path).apply(fileCheck(join(folder, name), finding())).status).toBe('skip');
});

it('makes no entry from a name that a saved result has masked', () => {
  const { folder, path } = withEntries();
  const check = fileCheck(join(folder, '250947xxxx.json'), finding());
  expect(() => new Baseline(path, reason, true).apply(check)).toThrow('--no-mask');
});
