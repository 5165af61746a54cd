import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { expect, it, vi } from 'vitest';
import { runCli } from '../../test-support/command-line.js';
import { letter } from '../../test-support/messages.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { configure } from '../commands/run.js';
import { configFileName } from './config.js';

const configOf = (fields) => JSON.stringify({ formatVersion: 1, ...fields });

/** The options that `run` would start with. */
async function optionsOfRun(text, ...args) {
  const folder = scratchFolder({ 'c.json': text });
  const program = new Command();
  const run = program.command('run');
  configure(run);
  run.action(() => undefined);
  await program.parseAsync(['run', ...args, '--config', join(folder, 'c.json')], { from: 'user' });
  return { folder, options: run.opts() };
}

const receiver = { url: 'http://localhost:1/fhir', headers: { Authorization: 'Bearer ${TEST_TOKEN}' }, runs: 5 };

it("fills what the command line leaves out, with paths from the config's folder", async () => {
  vi.stubEnv('TEST_TOKEN', 'secret');
  const pins = { patient: { cpr: '0101900000' } };
  const text = configOf({
    strict: true,
    minScore: 10,
    reporters: ['junit=a.xml'],
    pins,
    receiver: { ...receiver, minScore: 20 },
  });
  const { folder, options } = await optionsOfRun(text, 'receiver', '--runs', '7').finally(vi.unstubAllEnvs);
  const reporter = [{ name: 'junit', file: join(folder, 'a.xml') }];
  expect(options).toMatchObject({ strict: true, minScore: 20, runs: 7, reporter, pins, url: receiver.url });
  expect(JSON.stringify(options.header)).toContain('Bearer secret');
});

it("does not send a section's headers to a system that the user names", async () => {
  const { options } = await optionsOfRun(configOf({ receiver }), 'receiver', '--url', 'http://localhost:2');
  expect([options.url, options.header]).toEqual(['http://localhost:2', undefined]);
});

it.each([
  [configOf({ stict: true }), /c\.json:1:\d+: .*Did you mean "strict"/],
  [configOf({ pins: { patient: { cpr: '010190' } } }), /c\.json:1:\d+: .*cpr/],
  [configOf({ reporters: ['htm'] }), /wrong value for --reporter.*Did you mean "html"/],
  [configOf({ receiver }), /needs the environment variable TEST_TOKEN/],
  [configOf({ formatVersion: 2 }), /newer medcom-testkit/],
])('refuses %s', (text, message) => expect(optionsOfRun(text, 'receiver')).rejects.toThrow(message));

it('reads a config as an editor on Windows saves it', async () => {
  const bytes = Buffer.from('\ufeff{\r\n // Ours\r\n "formatVersion": 1, "strict": true,\r\n}', 'utf16le');
  expect((await optionsOfRun(bytes, 'receiver')).options.strict).toBe(true);
});

it('runs what init wrote, and init does not write twice', () => {
  const folder = scratchFolder({ 'sent/a.json': letter(1, { priority: 'asap' }) });
  expect([['init', '--dir', 'sent'], [], ['init']].map((args) => runCli(folder, args).code)).toEqual([0, 1, 2]);
  expect(readdirSync(folder).sort()).toEqual(['medcom-report.html', configFileName, 'sent']);
});

it('runs each suite with a report of its own, and gives the worst exit code', () => {
  const dead = { command: `"${process.execPath}" -e 0`, runs: 0 };
  const config = configOf({ reporters: ['junit=reports/a.xml'], producer: { dir: 'out' }, receiver: dead });
  const folder = scratchFolder({ 'out/a.json': letter(1), [configFileName]: config });
  expect(runCli(folder, []).code).toBe(2);
  expect(readdirSync(join(folder, 'reports'))).toEqual(['a.producer.xml', 'a.receiver.xml']);
});
