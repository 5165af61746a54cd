import { expect, it } from 'vitest';
import { fileCheck, finding, run, runHolding, warning } from '../../../test-support/results.js';
import { renderReport } from '../../render.js';

const many = (count, ...findings) =>
  Array.from({ length: count }, (_, index) => fileCheck(`${index}.json`, ...findings));
const occurrences = (text, part) => text.split(part).length - 1;

it('gives a finding as a note: where, what, and the fix', async () => {
  const result = { formatVersion: 1, results: [{ file: 'out/a.xml', valid: false, findings: [finding()] }] };
  expect(await renderReport(result, 'terminal')).toBe(`out/a.xml:61:5  error  medcom-careCommunication-5
  Priority is "asap", but the category is "nursing".
  Remove the priority.
  at Bundle.entry[2].resource.priority

1 error, 0 warnings.
Not valid. 1 of 1 file is not valid.
`);
});

it('shows a repeated warning once, with its count', async () => {
  const report = await renderReport(run(many(40, warning(), warning())), 'terminal');
  expect(occurrences(report, 'written/narrative')).toBe(1);
  expect(report).toContain('80 findings in 40 messages');
});

it.each([
  [20, false, 20],
  [200, false, 3],
  [200, true, 200],
])('of %i errors (verbose: %s), shows %i', async (count, verbose, shown) => {
  const report = await renderReport(run(many(count, finding())), 'terminal', { verbose });
  expect(occurrences(report, 'medcom-careCommunication-5')).toBe(shown);
});

it('shows a failed check with its evidence and replay command', async () => {
  const evidence = [{ label: 'Order', text: '{\n}' }];
  const check = { id: 'random', status: 'fail', message: 'Lost.', evidence, output: 'boom\n', replay: 'replay a' };
  expect(await renderReport(run([check]), 'terminal')).toContain(
    'failed  random\n  Lost.\n  Order:\n  │ {\n  │ }\n  Last output:\n  │ boom\n  Replay: replay a\n',
  );
});

it('lets no text pose as a line of the report', async () => {
  expect(await renderReport(runHolding('a\nReady.'), 'terminal')).not.toMatch(/^\s*Ready/m);
});
