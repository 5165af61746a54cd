import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packagePath } from '../io/package-root.js';
import { scratchFolder } from '../test-support/scratch.js';

const usersSystem = `import type { Order } from 'medcom-testkit';
export declare const myOrder: Order;
export declare function send(order: Order, format: 'json' | 'xml'): string;
export declare function importLetter(content: string): { text: string };
`;

/** What uses the kit must hold when it is pasted into strict TypeScript. The rest is checked as JavaScript. */
function examples(): [file: string, code: string][] {
  const pages = ['README.md', ...readdirSync(packagePath('docs')).map((name) => `docs/${name}`)];
  return pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(packagePath(page), 'utf8').matchAll(/^```(js|ts)\r?\n(.*?)^```/gms)].map(
        ([, language, code = ''], index): [string, string] => {
          const isTyped = language === 'ts' || code.includes("from 'medcom-testkit");
          return [`${page.replace(/\W/g, '-')}-${index + 1}.${isTyped ? 'ts' : 'js'}`, code];
        },
      ),
    );
}

function tsconfig(include: string, options: object): string {
  const shared = { module: 'nodenext', target: 'es2022', types: ['node'], noEmit: true, skipLibCheck: true };
  return JSON.stringify({ compilerOptions: { ...shared, ...options }, include: [include] });
}

it('type-checks each example of the docs in a fresh project', () => {
  expect(examples().length).toBeGreaterThanOrEqual(5);
  const project = scratchFolder({
    ...Object.fromEntries(examples()),
    'package.json': '{ "type": "module" }',
    'my-system.ts': usersSystem,
    'ts.json': tsconfig('*.ts', { strict: true }),
    'js.json': tsconfig('*.js', { strict: false, allowJs: true, checkJs: true }),
  });
  // A copy, so that the kit's types find only what the user has installed.
  mkdirSync(join(project, 'node_modules/medcom-testkit'), { recursive: true });
  for (const path of ['package.json', 'dist/types'])
    cpSync(packagePath(path), join(project, 'node_modules/medcom-testkit', path), { recursive: true });
  for (const name of ['fast-check', 'vitest', '@types'])
    symlinkSync(packagePath(`node_modules/${name}`), join(project, 'node_modules', name), 'junction');
  for (const config of ['ts.json', 'js.json']) {
    const tsc = [packagePath('node_modules/typescript/bin/tsc'), '-p', config];
    const { stdout, status } = spawnSync(process.execPath, tsc, { cwd: project, encoding: 'utf8' });
    expect([stdout, status]).toEqual(['', 0]);
  }
});

it('ships the docs, and shares fast-check with the user', () => {
  const { files, dependencies, peerDependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  expect(files).toContain('docs');
  expect(peerDependencies).toHaveProperty('fast-check');
  expect(dependencies).not.toHaveProperty('fast-check');
});
