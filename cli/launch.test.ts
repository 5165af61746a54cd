import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packagePath } from '../io/package-root.js';
import { runCli } from '../test-support/command-line.js';
import { letter } from '../test-support/messages.js';
import { scratchFolder } from '../test-support/scratch.js';

function install() {
  const folder = scratchFolder({ 'a.json': '{"resourceType":"Patient","gender":"x"}' });
  const dist = join(folder, 'dist');
  cpSync(packagePath('dist'), dist, { recursive: true, filter: (path) => !/\.cache|types$|\.js$/.test(path) });
  cpSync(packagePath('package.json'), join(folder, 'package.json'));
  for (const part of ['data', 'node_modules']) symlinkSync(packagePath(part), join(folder, part), 'junction');
  const validate = () => {
    const args = ['dist/cli.cjs', 'validate', 'a.json'];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', timeout: 30_000 });
    expect([status, stdout]).toEqual([1, expect.stringContaining('fhir/binding')]);
  };
  const caches = () => readdirSync(dist).flatMap((name) => (name.includes('.cache') ? join(dist, name) : []));
  spawnSync(process.execPath, ['dist/cli.cjs', 'validate', '--help'], { cwd: folder });
  // The code of the help alone would leave every later run to compile the rest.
  expect(caches()).toEqual([]);
  validate();
  return { validate, caches };
}

it('keeps compiled code that is sound, and replaces what is not as it was written', () => {
  const { validate, caches } = install();
  const [cache] = caches();
  const { ino } = statSync(cache);
  validate();
  expect(statSync(cache).ino).toBe(ino);
  const damages = [
    (bytes) => bytes.fill(0, bytes.length >> 1),
    (bytes) => bytes.fill(0, 4096, 8192),
    (bytes) => bytes.fill(bytes[50_000] ^ 1, 50_000, 50_001),
    (bytes) => bytes.subarray(0, bytes.length >> 1),
    (bytes) => bytes.fill(0),
  ];
  for (const damage of damages) {
    const damaged = damage(readFileSync(cache));
    writeFileSync(cache, damaged);
    validate();
    expect([readFileSync(cache).equals(damaged), caches()]).toEqual([false, [cache]]);
  }
});

it('runs, and leaves nothing behind, where it cannot keep the code', () => {
  const { validate, caches } = install();
  const [cache] = caches();
  rmSync(cache);
  mkdirSync(cache);
  validate();
  expect(caches()).toEqual([cache]);
});

it.each(['terminal', 'html', 'json', 'junit', 'sarif', 'markdown', 'operationoutcome'])(
  'has all that validate needs for the reporter %s',
  (name) => {
    const config = JSON.stringify({ formatVersion: 1, reporters: ['html=other.html'] });
    const folder = scratchFolder({ 'a.json': letter(1, { priority: 'asap' }), 'medcom-testkit.config.json': config });
    for (const args of [['--reporter', name], [`--reporter=${name}=report.txt`], []])
      expect(runCli(folder, ['validate', 'a.json', ...args])).toMatchObject({
        code: 1,
        stderr: expect.not.stringContaining('error:'),
      });
  },
);
