import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { produce } from '../../adapters/reference.js';
import { packagePath } from '../../io/package-root.js';
import { validateContent } from '../../profiles/validate.js';
import { cliPath, runCli } from '../../test-support/command-line.js';
import { publishedPackage } from '../../test-support/published-files.js';
import { describePublished } from '../../test-support/published.js';
import { scratchFolder } from '../../test-support/scratch.js';

const adapter = `"${process.execPath}" "${packagePath('dist/adapter.js')}" producer`;

// Windows cannot send Ctrl-C to a child.
it.skipIf(process.platform === 'win32').each([
  [['new-topic'], 0, { passed: 1, skipped: 0 }],
  [['new-topic', 'new-pdf'], 2, { passed: 1, skipped: 1 }],
])('serves %j until Ctrl-C, and then writes the verdict', async (only, code, score) => {
  const cwd = scratchFolder({});
  const choice = only.flatMap((name) => ['--only', `/${name}`]);
  const child = spawn(
    process.execPath,
    [cliPath, 'serve', '--port', '0', '--reporter', 'json=result.json', ...choice],
    { cwd },
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  let said = '';
  child.stderr.on('data', (chunk) => (said += chunk));
  await expect.poll(() => said, { timeout: 60_000 }).toContain('Ctrl-C');

  const [, origin] = /Checklist: (\S+)\//.exec(said);
  const { next } = await (await fetch(`${origin}/cases`)).json();
  await fetch(`${origin}/fhir/Bundle`, { method: 'POST', body: produce({ ...next, format: 'xml' }).content });
  child.kill('SIGINT');
  expect((await once(child, 'close'))[0]).toBe(code);
  expect(said).toContain('carecommunication@5.0.4/new-topic');
  expect(JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8')).score).toMatchObject(score);
});

it('lets an adapter play, and ends by itself', () => {
  const cwd = scratchFolder({});
  const { code, stdout } = runCli(cwd, [
    'serve',
    '--only',
    'reply-new-topic',
    '--command',
    `${adapter} --fault new-thread-on-reply`,
  ]);
  expect([code, readdirSync(cwd)]).toEqual([1, ['medcom-report.html']]);
  expect(stdout).toContain('thread/identifier');
});

it.each([
  [['--test-report', 'a.json'], '--test-report goes with --scripts'],
  [['--format', 'xml'], 'go with --command or --reference'],
  [['--scripts', 'missing.tgz'], 'Cannot load the package missing.tgz'],
  [['--allow-origin', '*'], 'Give an origin such as'],
])('refuses %j, and writes nothing', (args, message) => {
  const cwd = scratchFolder({});
  const { code, stderr } = runCli(cwd, ['serve', ...args]);
  expect([code, stderr, readdirSync(cwd)]).toEqual([2, expect.stringContaining(message), []]);
});

describePublished('serve --scripts', () => {
  it("writes TestReports, and replaces its own file but not another's", () => {
    const cwd = scratchFolder({ 'mine.xml': 'mine' });
    const scripts = publishedPackage('acknowledgementtestscripts@2.0.0');
    const run = (file) =>
      runCli(cwd, ['serve', '--scripts', scripts, '--only', 'send-ok-h', '--reference', '--test-report', file]).code;
    expect([run('reports.xml'), run('reports.xml'), run('mine.xml')]).toEqual([0, 0, 2]);
    const { valid, format, resource } = validateContent(readFileSync(join(cwd, 'reports.xml')));
    expect([valid, format, resource.entry.map((entry) => entry.resource.result)]).toEqual([true, 'xml', ['pass']]);
    expect(readFileSync(join(cwd, 'mine.xml'), 'utf8')).toBe('mine');
  });
});
