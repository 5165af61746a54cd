import { expect, it } from 'vitest';
import { runCli } from '../../test-support/command-line.js';
import { letter } from '../../test-support/messages.js';
import { fileCheck, run, warning } from '../../test-support/results.js';
import { scratchFolder } from '../../test-support/scratch.js';

function strictReport(checks) {
  const folder = scratchFolder({ 'result.json': JSON.stringify(run(checks)) });
  return runCli(folder, ['report', 'result.json', '--strict', '--reporter', 'json']);
}

it('judges the files anew under --strict, and passes no other check unseen', () => {
  const others = [
    { id: 'passed', status: 'pass' },
    { id: 'warned', status: 'pass', findings: [warning()] },
    { id: 'slow', status: 'error' },
  ];
  const { code, stdout } = strictReport([fileCheck('a.json', warning()), fileCheck('b.json'), ...others]);
  const statuses = JSON.parse(stdout).checks.map(({ status }) => status);
  expect([code, statuses]).toEqual([1, ['fail', 'pass', 'skip', 'fail', 'error']]);
});

it('refuses --strict for a result that has no files', () => {
  const { code, stderr } = strictReport([{ id: 'passed', status: 'pass' }]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Run the suite again')]);
});

it('expands a pattern that the shell has left, and exits 2 when nothing matches', () => {
  const part = (index) => JSON.stringify(run([fileCheck(`${index}.json`)], { shard: { index, count: 2 } }));
  const folder = scratchFolder({ 'out/a.json': letter(1), 'out/b.xml': '<', 'p1.json': part(1), 'p2.json': part(2) });
  expect(runCli(folder, ['validate', 'out/*.json']).code).toBe(0);
  expect(runCli(folder, ['report', 'p?.json', '--reporter', 'json']).code).toBe(0);
  const none = runCli(folder, ['out/*.zip']);
  expect([none.code, none.stderr]).toEqual([2, expect.stringContaining('out/*.zip')]);
});
