import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { wrapInEnvelope } from '../generators/messaging/envelope.js';
import { schemaFault } from '../io/stored/schema.js';
import { selectRelease } from '../profiles/loading/load-release.js';
import { cliPath, runCli } from '../test-support/command-line.js';
import { letter } from '../test-support/messages.js';
import { scratchFolder } from '../test-support/scratch.js';
import { commands } from './commands/index.js';

const files = { 'out/good.json': letter(1), 'out/bad.json': letter(2, { priority: 'asap' }), 'mine.html': 'Mine' };
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

it.each(Object.keys(commands).filter((name) => name !== 'demo'))('has help with examples for %s', (name) => {
  const { code, stdout } = runCli('.', ['help', name]);
  expect([code, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  medcom-testkit ${name}`)]);
});

it.each([
  ['', 'Give a folder of messages or a command'],
  ['valdate out --profile A', 'Did you mean "validate"?'],
  ['--strict validate out', 'Put the command first'],
  ['validate nope.json', 'There is no file or folder nope.json.'],
  ['validate out --ig carecomunication@5.0.2', 'Did you mean "carecommunication@5.0.2"?'],
  ['validate out --profile MedComCorePatent', 'Did you mean "MedComCorePatient"?'],
  ['explain medcom-carecomunication-5', 'Did you mean "medcom-careCommunication-5"?'],
  ['out --reporter htm', 'Did you mean "html"?'],
  ['out --reporter json --reporter sarif', 'Only one reporter can have standard output.'],
  ['out --reporter json=a --reporter sarif=./a', 'Two reporters would write'],
  ['out --reporter html=mine.html', 'mine.html exists'],
  ['validate out --min-score 80', '"validate" gives no score'],
  ['out --shard 3/2', 'Give i/n'],
  ['out --baseline nope.json', 'Cannot read nope.json'],
  ['rules --diff carecommunication', 'Give --diff two releases'],
  ['report out/good.json', 'out/good.json:1:1'],
])('refuses "%s", and writes nothing', (line, message) => {
  const folder = scratchFolder(files);
  const { code, stdout, stderr } = runCli(folder, line.split(' ').filter(Boolean));
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([readdirSync(folder).sort(), read(folder, 'mine.html')]).toEqual([['mine.html', 'out'], 'Mine']);
});

it('scores a folder into an HTML report, which a later run replaces and does not take for a message', () => {
  const folder = scratchFolder({ 'good.json': files['out/good.json'], 'bad.json': files['out/bad.json'] });
  for (const args of [['.'], ['run', 'producer', '--dir', '.']]) {
    const { code, stdout } = runCli(folder, args);
    expect([code, stdout]).toEqual([1, expect.stringMatching(/1 of 2 messages is not valid.\nScore \d+ of 100/)]);
  }
  expect(read(folder, 'medcom-report.html')).toMatch(
    /href="https:\/\/medcomfhir\.dk\/ig\/carecommunication\/5\.0\.4\//,
  );
});

it.each([
  ['validate out/good.json', 0, [true]],
  ['validate out', 1, [false, true]],
  ['validate nope.json out/good.json', 2, [true]],
  ['validate -', 1, [false]],
])('gives JSON standard output to itself: %s', (line, exitCode, verdicts) => {
  const args = [...line.split(' '), '--reporter', 'json', '--reporter', 'junit=a/b.xml'];
  const { code, stdout } = runCli(scratchFolder(files), args, { input: files['out/bad.json'] });
  const result = JSON.parse(stdout);
  expect([code, result.results.map(({ valid }) => valid), schemaFault(result, 'result')]).toEqual([
    exitCode,
    verdicts,
    undefined,
  ]);
});

it('does not call a VANS receipt a valid message', () => {
  const content = files['out/good.json'];
  const envelope = wrapInEnvelope(JSON.parse(content), content, 'json', selectRelease('carecommunication'));
  const original = `<OriginalMessage>${/(?<=<MetaInformation>).*(?=<\/MetaInformation>)/s.exec(envelope)[0]}</OriginalMessage>`;
  const id = '<OriginalEnvelopeIdentifier>11111111-1111-4111-8111-111111111111</OriginalEnvelopeIdentifier>';
  const input = envelope.replace(
    /<Message>.*<\/Message>/s,
    `<Receipt><PositiveMessage>${id}${original}</PositiveMessage></Receipt>`,
  );
  const { code, stdout } = runCli('.', ['validate', '-'], { input });
  expect([code, stdout]).toEqual([2, expect.stringMatching(/A VANS receipt holds no message[^]*No verdict/)]);
});

it('passes a thin set, unless a minimum score is asked for', () => {
  const folder = scratchFolder(files);
  expect([[], ['--min-score', '100']].map((args) => runCli(folder, ['out/good.json', ...args]).code)).toEqual([0, 1]);
});

it('accepts known errors after --update-baseline, and no new ones', () => {
  const folder = scratchFolder({ ...files, 'new.json': files['out/bad.json'] });
  const withBaseline = ['--baseline', 'medcom-testkit.baseline.json'];
  const runs = [
    ['out', '--update-baseline', 'Ticket 1'],
    ['out', ...withBaseline],
    ['new.json', ...withBaseline],
  ];
  expect(runs.map((args) => runCli(folder, ['validate', ...args]).code)).toEqual([0, 0, 1]);
});

it('merges shards into the result of a whole run', () => {
  const folder = scratchFolder(files);
  const json = (...args) => JSON.parse(runCli(folder, [...args, '--reporter', 'json']).stdout);
  for (const index of [1, 2, 3]) runCli(folder, ['out', '--shard', `${index}/3`, '--reporter', `json=${index}.json`]);
  const { checks, coverage, score, percent } = json('out');
  expect(json('report', '3.json', '1.json', '2.json')).toMatchObject({ checks, coverage, score, percent });
  expect(runCli(folder, ['report', '2.json', '3.json'])).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('Part 1 of 3 is missing'),
  });
});

it('keeps its verdict and its report file when the pipe is closed', async () => {
  const cwd = scratchFolder(files);
  const child = spawn(process.execPath, [cliPath, 'out', '--reporter', 'json', '--reporter', 'html=a.html'], { cwd });
  child.stdout.destroy();
  const [[code], stderr] = await Promise.all([once(child, 'exit'), child.stderr.toArray()]);
  expect([code, stderr.join('')]).toEqual([1, 'Report: a.html\n']);
  expect(read(cwd, 'a.html')).toContain('</html>');
});

it('lists, explains and compares rules', () => {
  const json = (...args) => JSON.parse(runCli('.', ['rules', ...args, '--json']).stdout);
  const [list, diff] = [
    json('--ig', 'carecommunication'),
    json('--diff', 'carecommunication@4', 'carecommunication@5'),
  ];
  expect([schemaFault(list, 'rules'), schemaFault(diff, 'rules')]).toEqual([undefined, undefined]);
  for (const { id, summary } of [list.rules.at(-1), list.manual[0]])
    expect(runCli('.', ['explain', id]).stdout).toContain(summary);
  expect(runCli('.', ['rules', 'careCommunication-5', '--layer', 'profile']).stdout).toMatch(
    /^Profiles\n {2}medcom-careCommunication-5 {2}error\n/,
  );
  expect(runCli('.', ['rules', '--diff', 'carecommunication@4', 'carecommunication@5']).stdout).toMatch(
    /gains 2 codes: acute-ambulant/,
  );
});
