import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../io/package-root.js';
import { certificate, localTlsServer } from '../../test-support/certificates.js';
import { runCli, runCliAsync } from '../../test-support/command-line.js';
import { acknowledger, idsOf, liveRun } from '../../test-support/live-run.js';
import { nodeCommand } from '../../test-support/node-script.js';
import { scratchFolder } from '../../test-support/scratch.js';
import { newReferenceSystem } from '../../adapters/reference.js';

const correct = nodeCommand(packagePath('dist/adapter.js'));
const refusing = `${correct} --fault always-fatal`;
const silent = { adapter: () => ({ content: null }) };
const only = (...names: string[]) => idsOf(...names).flatMap((id) => ['--only', id]);

function run(folder: string, command: string, ...args: string[]) {
  const { code, stdout } = runCli(folder, ['run', 'receiver', '--command', command, '--reporter', 'json', ...args]);
  const { checks, notes } = JSON.parse(stdout);
  return {
    code,
    notes: notes.join(),
    checks: checks.map(({ id, status }: any) => `${id.replace(/.*?\//, '')} ${status}`),
  };
}

describe('--bail', () => {
  it('stops at the first failure that the baseline does not accept, and says so', () => {
    const folder = scratchFolder();
    run(folder, refusing, ...only('new/json'), '--update-baseline', 'known');
    expect(
      run(folder, refusing, ...only('new', 'duplicate'), '--bail', '--baseline', 'medcom-testkit.baseline.json'),
    ).toEqual({
      code: 1,
      checks: ['new/json skip', 'new/xml fail'],
      notes: expect.stringContaining('cut short'),
    });
  });
});

describe('a saved failure', () => {
  it('is run by --only-failed, and removed when it passes, while other files stay', () => {
    const folder = scratchFolder({ 'medcom-failures/mine/notes.txt': '' });
    const failures = join(folder, 'medcom-failures');
    run(folder, refusing, '--only', 'duplicate/json', '--only', 'duplicate/xml', '--ig', 'hospitalnotification');
    const [json = ''] = readdirSync(failures);
    writeFileSync(join(failures, json, 'notes.txt'), '');
    expect(run(folder, correct, '--only-failed')).toMatchObject({
      code: 0,
      checks: ['duplicate/json pass', 'duplicate/xml pass'],
    });
    expect(readdirSync(failures)).toEqual([json, 'mine']);
    expect(readdirSync(join(failures, json))).toEqual(['notes.txt']);
  });

  it('is not removed by the pass of another role, or of a milder run', async () => {
    const options = { only: idsOf('new/json'), failures: scratchFolder() };
    const left = async (role: 'producer' | 'receiver', strict: boolean) => {
      await liveRun(role, { adapter: newReferenceSystem() }, { ...options, strict });
      return readdirSync(options.failures).length;
    };
    await liveRun('receiver', silent, { ...options, strict: true });
    expect([await left('producer', true), await left('receiver', false), await left('receiver', true)]).toEqual([
      1, 1, 0,
    ]);
  });

  it('of a random check is tried before new cases', async () => {
    const options = { only: idsOf('random/json'), runs: 4, failures: scratchFolder() };
    await liveRun('receiver', silent, options);
    const again = await liveRun('receiver', silent, { ...options, only: [], seed: 2, onlyFailed: true });
    expect(again.checks).toMatchObject([{ status: 'fail', message: expect.not.stringContaining('random case') }]);
  });
});

it.each([
  [['receiver', '--command', 'x', '--only-failed'], 'No failure of a receiver is saved in medcom-failures'],
  [['receiver', '--command', 'x', '--ca', 'ca.pem'], 'go with --url'],
  [['receiver', '--command', 'x', '--concurrency', '0'], 'from 1 to 256'],
  [['receiver', '--command', 'x', '--bail', '--update-baseline', 'why'], '--bail has none to stop at'],
  [['producer', '--dir', '.', '--concurrency', '2'], 'are for a live system'],
])('refuses %j', (args, message) => {
  expect(runCli(scratchFolder(), ['run', ...args])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

it('reaches a server with the certificates in the config, replays with them, and exits 2 when it is refused', async () => {
  const authority = certificate('Test CA');
  const client = certificate('client', authority);
  const acknowledge = acknowledger();
  const statuses = [400, 401, 200, 200, 401];
  const tls = { ...certificate('server', authority), ca: authority.cert, requestCert: true };
  const url = await localTlsServer(tls, async (request, response) => {
    const status = statuses.shift() ?? 500;
    response.writeHead(status).end(status === 200 ? await acknowledge(request) : 'No');
  });
  const receiver = {
    url,
    ca: 'ca.pem',
    cert: 'cert.pem',
    key: 'key.pem',
    only: idsOf('new'),
    bail: true,
    concurrency: 1,
  };
  const folder = scratchFolder({
    'ca.pem': authority.cert,
    'cert.pem': client.cert,
    'key.pem': client.key,
    'medcom-testkit.config.json': JSON.stringify({ formatVersion: 1, receiver }),
  });

  const first = await runCliAsync(folder, []);
  expect(first).toMatchObject({ code: 1, stdout: expect.stringMatching(/HTTP 400 Bad Request.*cut short/s) });
  const file = /Replay: npx medcom-testkit replay (.*)/.exec(first.stdout)![1]!;
  expect(readFileSync(join(folder, file), 'utf8')).not.toContain('PRIVATE KEY');
  const flags = ['--url', url, '--ca', 'ca.pem', '--cert', 'cert.pem', '--key', 'key.pem'];
  expect((await runCliAsync(folder, ['replay', file, ...flags])).code).toBe(2);
  expect((await runCliAsync(folder, ['replay', file])).code).toBe(0);
  expect(existsSync(join(folder, file, '..'))).toBe(false);
  expect(await runCliAsync(folder, [])).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('Access is refused'),
  });
});
