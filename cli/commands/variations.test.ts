import { expect, it } from 'vitest';
import { schemaFault } from '../../io/stored/schema.js';
import { runCli } from '../../test-support/command-line.js';
import { scratchFolder } from '../../test-support/scratch.js';

const run = (args) => runCli(scratchFolder(), args.split(' '));

it('lists variations, also as JSON', () => {
  expect(run('variations --ig acknowledgement --kind order').stdout).toContain('  variation/entry-order\n');
  const listed = JSON.parse(run('variations xml-prefix --json').stdout);
  expect(schemaFault(listed, 'variations')).toBeUndefined();
  expect(listed.variations).toMatchObject([{ id: 'variation/xml-prefix', kind: 'spelling', format: 'xml' }]);
});

it('explains one', () => {
  const { stdout } = run('explain variation/large/attachment --ig carecommunication');
  expect(stdout).toMatch(/Hint .*\n +Source .*\n +Kind +extent.*\n +Size +[\d,]+ bytes/);
});

it.each([
  ['explain variation/entry-ordr', 'Did you mean "entry-order"?'],
  ['explain variation/long/text --ig acknowledgement', 'It is one of carecommunication@'],
  ['variations --ig core', 'core@4.0.1 defines none'],
])('refuses "%s"', (args, cause) => {
  expect(run(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
