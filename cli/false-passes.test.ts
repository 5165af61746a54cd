import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { draftPrefix } from '../io/output/bookkeeping.js';
import { cliPath, runCli, runCliAsync } from '../test-support/command-line.js';
import { letter } from '../test-support/messages.js';
import { scratchFolder } from '../test-support/scratch.js';

const valid = '{"resourceType":"Patient"}';
const invalid = '{"resourceType":"Patient","gender":"x"}';

function project(files = {}) {
  const folder = scratchFolder(files);
  const run = (line, ...more) => runCli(folder, [...line.split(' '), ...more]);
  const result = (line, ...more) => {
    const { code, stdout } = run(line, ...more, '--reporter', 'json');
    return { code, ...JSON.parse(stdout) };
  };
  return { folder, run, result, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

it('tells apart files whose names look alike once masked', () => {
  const names = ['2509479989.json', '2509479991.json', 'msg-1766170001.json'];
  const { result } = project(Object.fromEntries(names.map((name) => [name, invalid])));
  const shown = ['250947xxxx.json', '250947xxxx.json (2)', 'msg-1766170001.json'];
  expect(result('validate .').results.map(({ file }) => file)).toEqual(shown);
});

it('names each file that it skips', () => {
  const strays = [...'abcdef'].map((name) => `${name}.txt`).concat('z2509479989.txt');
  const { run, result } = project({ 'in.json': valid, ...Object.fromEntries(strays.map((name) => [name, 'Hej'])) });
  const shown = strays.with(-1, 'z250947xxxx.txt');
  expect(result('validate .').strayNames).toEqual(shown);
  expect(run('validate .').stdout).toContain('They are a.txt, b.txt, c.txt, d.txt, e.txt and more');
  expect(run('. --verbose').stdout.match(/^\S+(?=  skipped)/gm)).toEqual(['in.json', ...shown]);
});

it('says when --ig gave a file no profile', () => {
  const { result } = project({ 'a.json': valid, 'b.json': letter(1) });
  const notes = ['a', 'b'].map((name) => result(`validate ${name}.json --ig carecommunication`).notes);
  expect(notes).toEqual([[expect.stringContaining('base FHIR R4 only')], []]);
});

it('says that a CPR number has a hyphen', () => {
  const identifier = [{ system: 'urn:oid:1.2.208.176.1.2', value: '250947-9989' }];
  const { run } = project({ 'a.json': JSON.stringify({ resourceType: 'Patient', identifier }) });
  expect(run('validate a.json --profile DkCorePatient').stdout).toContain('It has a hyphen.');
});

describe('shards', () => {
  const set = (folder, second = valid) => ({ [`${folder}/1.json`]: valid, [`${folder}/2.json`]: second });

  it.each([
    ['the same files in another place', set('b'), '', 0],
    ['a log beside them', { ...set('b'), 'b/0.log': 'Started.' }, '', 0],
    ['other content under the same names', set('b', '{"resourceType":"Basic"}'), '', 2],
    ['one more file', { ...set('b'), 'b/3.json': valid }, '', 2],
    ['another release', set('b'), ' --ig core', 2],
  ])('where one has %s', (_, files, options, code) => {
    const { run } = project({ ...set('a'), ...files });
    run('validate a --shard 1/2 --reporter json=1.json');
    run(`validate b --shard 2/2 --reporter json=2.json${options}`);
    expect(run('report 1.json 2.json')).toMatchObject({
      code,
      stderr: code ? expect.stringContaining('not of one run') : '',
    });
  });

  it("are not moved by an earlier part's result among the files", () => {
    const { run } = project(set('a', invalid));
    for (const part of [1, 2]) run(`validate a --shard ${part}/2 --reporter json=a/0-${part}.json`);
    expect(run('report a/0-1.json a/0-2.json').stdout).toContain('1 of 2 files is not valid');
  });
});

describe('a validator that crashes on every file', () => {
  const command = ['--command', 'node missing.js {file}'];

  it('scores nothing, also when it is given only broken cases', () => {
    const line = 'run validator --ig dk-core --format json --runs 0 --only gln-length';
    expect(project().result(line, ...command)).toMatchObject({ code: 1, percent: 0 });
  });

  it('does not mend a saved failure', () => {
    const request = { op: 'validate', ig: 'dk-core@3.4.0', format: 'json', content: invalid };
    const trial = { suite: 'validator', valid: false, what: '', request };
    const { run } = project({
      'f.json': JSON.stringify({ formatVersion: 1, check: { id: 'a', ig: request.ig }, trial }),
    });
    expect(run('replay f.json', ...command)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('show nothing'),
    });
  });
});

describe('nothing is lost', () => {
  it('when runs update one baseline at once', async () => {
    const names = [...'abcd'].map((name) => `${name}.json`);
    const { folder, read } = project(Object.fromEntries(names.map((name) => [name, invalid])));
    const update = (name) => runCliAsync(folder, ['validate', name, '--baseline', 'known', '--update-baseline', 'Old']);
    await Promise.all([...names, names[0]].map(update));
    expect(
      JSON.parse(read('known'))
        .known.map(({ file }) => file)
        .sort(),
    ).toEqual(names);
    expect(readdirSync(folder).sort()).toEqual([...names, 'known']);
  });

  it.each([
    'report saved.json --reporter junit=./saved.json',
    'report s*.json --reporter json=link/saved.json',
    'validate empty.json --reporter json=empty.json',
    'validate a.json --baseline new.json --update-baseline Old --reporter json=new.json',
  ])('to a report over an input: %s', (line) => {
    const { folder, run, read } = project({ 'a.json': invalid, 'empty.json': '' });
    symlinkSync(folder, join(folder, 'link'), 'junction');
    run('validate a.json --reporter json=saved.json');
    const saved = read('saved.json');
    expect(run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining('is an input') });
    expect([read('saved.json'), read('empty.json')]).toEqual([saved, '']);
  });
});

describe('a folder that is not whole', () => {
  it.runIf(process.platform !== 'win32').each([
    ['corpus', 'SIGINT'],
    ['generate --ig carecommunication --count 9000', 'SIGTERM'],
  ] as const)('is removed when %s gets %s', async (line, signal) => {
    const cwd = scratchFolder();
    const child = spawn(process.execPath, [cliPath, ...line.split(' '), '--out', 'new/out'], { cwd });
    await vi.waitUntil(() => existsSync(join(cwd, 'new/out')), 30_000);
    child.kill(signal);
    expect([(await once(child, 'exit'))[0], readdirSync(cwd)]).toEqual([130, []]);
  });

  it('is cleared by a later run, unless its own is under way', () => {
    const { folder, run } = project();
    const drafts = [2 ** 30, process.pid].map((pid) => join(folder, `${draftPrefix}${pid}-a-0`));
    for (const draft of drafts) {
      mkdirSync(draft);
      utimesSync(draft, 0, 0);
    }
    run('generate --profile DkCorePatient --out .');
    expect(drafts.map(existsSync)).toEqual([false, true]);
  });
});

it('says in one line that the temporary folder cannot be written', () => {
  const args = [...'run validator --ig dk-core --only gln-length --command'.split(' '), 'node {file}'];
  const { code, stderr } = runCli(scratchFolder(), args, { env: { TMPDIR: 'gone', TEMP: 'gone' } });
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: Cannot write to the temporary folder gone: .*\n$/),
  ]);
});
