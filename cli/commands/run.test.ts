import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { packagePath } from '../../io/package-root.js';
import { schemaFault } from '../../io/stored/schema.js';
import { cliPath, runCli } from '../../test-support/command-line.js';
import { isRunning, nodeCommand, scriptCommand } from '../../test-support/node-script.js';
import { scratchFolder } from '../../test-support/scratch.js';

const adapter = nodeCommand(packagePath('dist/adapter.js'));
const replying = (reply: object) =>
  scriptCommand(`onRequest(({ id }) => console.log(JSON.stringify({ id, ...${JSON.stringify(reply)} })))`);
const random = ['--ig', 'acknowledgement', '--only', 'random/json', '--runs', '10'];

describe('run', () => {
  it.each([
    ['a validator that accepts everything', 'validator', () => replying({ valid: true }), random, 1],
    ['a validator that rejects everything', 'validator', () => replying({ valid: false }), random, 1],
    ['a validator that supports nothing', 'validator', () => replying({ unsupported: true }), random, 2],
    [
      'a receiver with one canned reply',
      'receiver',
      () => `${adapter} --fault canned-answer`,
      ['--only', 'new-topic'],
      1,
    ],
    ['a producer with one canned reply', 'producer', () => `${adapter} --fault canned-message`, ['--only', '/new/'], 1],
    ['a producer that supports nothing', 'producer', () => replying({ unsupported: true }), ['--only', '/new/'], 1],
    ['a dead adapter', 'producer', () => 'no-such-adapter', [], 2],
  ])('does not pass %s', (_, role, command, args, code) => {
    const ran = runCli(scratchFolder(), [
      'run',
      role,
      '--command',
      command(),
      '--seed',
      '1',
      '--reporter',
      'json',
      ...args,
    ]);
    expect(ran.code).toBe(code);
    expect(schemaFault(JSON.parse(ran.stdout), 'result')).toBeUndefined();
  });

  it.each([
    [['receiver'], 'Say how to reach the receiver'],
    [['validator', '--dir', '.'], '--dir holds what a producer wrote'],
    [['producer', '--command', 'x', '--inbox', '.'], 'Give only one of'],
    [['receiver', '--inbox', '.'], 'Give both --inbox and --outbox'],
    [['receiver', '--url', 'http://127.0.0.1', '--header', 's3cret'], 'Header 1 must be "Name: value".'],
  ])('refuses %j', (args, message) => {
    expect(runCli(scratchFolder(), ['run', ...args])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it.skipIf(process.platform === 'win32')('on Ctrl-C stops the system, and writes the results so far', async () => {
    const folder = scratchFolder();
    const command = scriptCommand(`setInterval(() => {}, 1000); onRequest(({ id }) => {
      if (id === '1') console.log(JSON.stringify({ id, content: null }));
      else require('node:fs').writeFileSync('pid', String(process.pid));
    })`);
    const kit = spawn(
      process.execPath,
      [cliPath, 'run', 'receiver', '--command', command, '--reporter', 'json=r.json'],
      { cwd: folder, stdio: 'ignore' },
    );
    const pid = await vi.waitFor(
      () => Number(readFileSync(join(folder, 'pid'), 'utf8')) || expect.unreachable(),
      60_000,
    );
    kit.kill('SIGINT');
    expect((await once(kit, 'exit'))[0]).toBe(130);
    expect(JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8'))).toMatchObject({
      incomplete: true,
      score: { failed: 1 },
    });
    await vi.waitFor(() => expect(isRunning(pid)).toBe(false), 10_000);
  });

  it('gives the adapter in the manual a first score', () => {
    const manual = readFileSync(packagePath('docs/adapters.md'), 'utf8');
    const [, source = '', line = ''] = /```js\n(.*?)```\s+```sh\nnpx medcom-testkit (.*?)\n/s.exec(manual) ?? [];
    const args = line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ''));
    const ran = runCli(scratchFolder({ 'adapter.mjs': source }), [
      ...args,
      '--seed',
      '1',
      '--only',
      'random',
      '--runs',
      '10',
    ]);
    expect(source.trimEnd().split('\n').length).toBeLessThanOrEqual(30);
    expect(ran).toMatchObject({ code: 1, stdout: expect.stringMatching(/Missed: .*Score \d+ of 100/s) });
  });
});

describe('demo', () => {
  it('catches every bug, writes the report, and prints a replay command that works', () => {
    const folder = scratchFolder();
    const { code, stdout } = runCli(folder, ['demo']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/shrunk in \d+ steps/);
    expect(existsSync(join(folder, 'medcom-report.html'))).toBe(true);

    const replay = /Replay: npx medcom-testkit (.*)/.exec(stdout)![1]!.split(' ');
    expect(runCli(folder, replay)).toMatchObject({ code: 1, stdout: expect.stringContaining('order/text') });
    expect(runCli(folder, [...replay, '--command', adapter]).code).toBe(0);
  });
});
