// Installs the kit as a user would, from a tarball and from a git URL, each on an empty npm cache: `npm run check-install`.
// It takes the last commit, and needs the npm registry.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../io/package-root.js';

const usersTest = `import fc from 'fast-check';
import { validate, type Verdict } from 'medcom-testkit';
import { validMessage } from 'medcom-testkit/generators';
import { describeValidator } from 'medcom-testkit/vitest';
import { expect, it } from 'vitest';

it('accepts generated messages', () => {
  fc.assert(fc.property(validMessage(), ({ content }) => void expect(content).toBeValidMedCom()), { numRuns: 5 });
});
it('rejects a broken file', () => {
  const verdict: Verdict = validate('{');
  // @ts-expect-error The types are real ones.
  expect(verdict.missing).toBeUndefined();
  expect(verdict.valid).toBe(false);
});
describeValidator((request) => (request.op === 'validate' ? validate(request.content) : { unsupported: true }), {
  only: ['bdl-7', 'random'],
  runs: 2,
});
`;

const scratch = mkdtempSync(join(tmpdir(), 'medcom install æ-'));

function npm(cwd: string, ...args: string[]): string {
  const env = { ...process.env, npm_config_cache: join(cwd, '..', 'npm-cache') };
  return execFileSync(process.execPath, [process.env.npm_execpath ?? '', ...args], { cwd, env, encoding: 'utf8' });
}

function folder(name: string): string {
  const path = join(scratch, name, 'project');
  mkdirSync(path, { recursive: true });
  return path;
}

function tryInstall(name: string, source: string): void {
  const project = folder(name);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  npm(project, 'install', source);
  npm(project, 'exec', '--no', '--', 'medcom-testkit', 'demo');
  if (!existsSync(join(project, 'medcom-report.html'))) throw new Error('The demo wrote no report.');
  if (!existsSync(join(project, 'node_modules/medcom-testkit/docs/dry-run.md')))
    throw new Error('The docs are missing.');
  // The oldest fast-check that the kit takes as a peer.
  npm(project, 'install', 'fast-check@4.0.0', 'vitest@4', 'typescript', '@types/node@20');
  if (existsSync(join(project, 'node_modules/medcom-testkit/node_modules/fast-check')))
    throw new Error("The kit has a fast-check of its own beside the user's.");
  writeFileSync(join(project, 'kit.test.ts'), usersTest);
  npm(
    project,
    'exec',
    '--no',
    '--',
    'tsc',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    'kit.test.ts',
  );
  npm(project, 'exec', '--no', '--', 'vitest', 'run');
  console.log(`From ${name}: the demo ran, and the three entry points work with their types.`);
}

try {
  const clone = folder('clone');
  execFileSync('git', ['clone', '--quiet', packagePath(''), clone]);
  npm(clone, 'ci');
  const tarball = join(clone, npm(clone, 'pack', '--silent').trim().split('\n').at(-1) ?? '');
  console.log(`The tarball has ${Math.round(statSync(tarball).size / 1000)} kB.`);
  tryInstall('a tarball', tarball);
  tryInstall('a git URL', `git+${pathToFileURL(packagePath('')).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
