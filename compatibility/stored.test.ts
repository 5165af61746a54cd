import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../io/package-root.js';
import { runCli } from '../test-support/command-line.js';
import { scratchFolder } from '../test-support/scratch.js';

// samples/ holds version 1 of each stored format, as df9a676 wrote or read it. They are never renewed.

function project() {
  const folder = scratchFolder({ 'adapter.mjs': `import '${pathToFileURL(packagePath('dist/adapter.js'))}';` });
  cpSync(packagePath('compatibility/samples'), folder, { recursive: true });
  const run = (...args) => runCli(folder, args);
  const result = (...args) => {
    const { code, stdout, stderr } = run(...args, '--reporter', 'json');
    expect(stderr).not.toContain('error:');
    return { code, ...JSON.parse(stdout) };
  };
  return { run, result, read: (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) };
}

const faulty = (fault) => ['--command', `node adapter.mjs --fault ${fault}`];
const baseline = ['--baseline', 'medcom-testkit.baseline.json'];

describe('a config', () => {
  it('from "init" scores its folder', () => {
    expect(project().result()).toMatchObject({ code: 1, suite: 'producer', score: { passed: 1, failed: 1 } });
  });

  it('with every key is obeyed', () => {
    expect(project().result('run', 'producer', '--config', 'every-key.config.json')).toMatchObject({
      code: 0,
      seed: 7,
      strict: true,
      checks: [{ id: 'carecommunication@4.0.3/new/xml', status: 'pass' }],
    });
  });
});

describe('a baseline', () => {
  it("accepts a file's known error", () => {
    const { code, checks } = project().result('out', ...baseline);
    expect([code, checks.flatMap(({ known }) => known ?? [])]).toEqual([0, ['Mended in 3.2']]);
  });

  it.each([
    ['producer', 'new-thread-on-reply', '/reply/json', 'Ticket 118'],
    ['receiver', 'always-ok', '/medcom-careCommunication-5/json', 'Ticket 119'],
  ])("accepts a %s's known failure in the default release", (role, fault, only, known) => {
    const { checks } = project().result('run', role, ...faulty(fault), '--only', only, ...baseline);
    expect(checks).toMatchObject([{ status: 'skip', known }]);
  });
});

it.each([
  ['producer', 'new-thread-on-reply'],
  ['receiver', 'always-ok'],
  ['validator', 'accepts-everything'],
])("a %s's saved failure fails again, and passes once the system is mended", (role, fault) => {
  const { result, read } = project();
  const file = `failures/${role}.json`;
  const { id } = read(file).check;
  expect(result('replay', file, ...faulty(fault))).toMatchObject({ code: 1, checks: [{ id, status: 'fail' }] });
  expect(result('replay', file, '--command', 'node adapter.mjs')).toMatchObject({
    code: 0,
    checks: [{ id, status: 'pass' }],
  });
});

it.each([
  ['folder', 0],
  ['producer', 1],
  ['validator', 1],
])('a %s result is reported whole', (kind, code) => {
  const { result, read } = project();
  const { kitVersion: _, ...saved } = read(`${kind}-result.json`);
  expect(result('report', `${kind}-result.json`)).toMatchObject({ code, ...saved });
});

it('a manifest keeps its cases when more are written to its folder', () => {
  const { run, read } = project();
  const { cases } = read('out/manifest.json');
  expect(run('generate', '--ig', 'acknowledgement', '--out', 'out').code).toBe(0);
  expect(read('out/manifest.json').cases).toEqual([...cases, expect.objectContaining({ ig: 'acknowledgement@2.0.3' })]);
});

describe('after a patch release', () => {
  it('--only still takes an id of the one before', () => {
    const { checks } = project().result(
      'run',
      'producer',
      '--command',
      'node adapter.mjs',
      '--only',
      'carecommunication@5.0.2/reply/json',
    );
    expect(checks).toMatchObject([{ id: 'carecommunication@5.0.4/reply/json', status: 'pass' }]);
  });

  it('--break still takes a written rule that has become a published one', () => {
    const { run, read } = project();
    expect(
      run('generate', '--ig', 'carecommunication', '--break', 'written/encounter-reference', '--out', 'new').code,
    ).toBe(0);
    expect(read('new/manifest.json').cases).toMatchObject([{ ig: 'carecommunication@5.0.3' }]);
  });
});
