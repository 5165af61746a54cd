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

it('adds new errors, masked, and keeps what a person wrote', () => {
  const { folder, path } = setUp(
    `\ufeff{ "formatVersion": 1, "known": [\r\n // Ask Bo\r\n { "rule": "old", "reason": "Old" },\r\n] }`,
  );
  const checks = [fileCheck(join(folder, '2509479989.json'), finding(), finding()), { id: 'reply', status: 'fail' }];
  const baseline = new Baseline(path, reason);
  for (const check of checks) baseline.apply(check);
  baseline.save();
  expect(baseline.added).toEqual([
    { rule, file: '250947xxxx.json', path: 'Bundle.entry.resource.priority', reason },
    { check: 'reply', rules: [], reason },
  ]);
  expect(readFileSync(path, 'utf8')).toContain('// Ask Bo');
  const saved = new Baseline(path);
  expect([...checks.map((check) => saved.apply(check).known), saved.unused()]).toEqual([reason, reason, ['old']]);
});
