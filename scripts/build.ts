import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { packagePath } from '../io/package-root.js';
import { writeBaseModel } from './base-model/write.js';

const entryPoints = {
  cli: 'cli/main.ts',
  index: 'index.ts',
  generators: 'generators/public.ts',
  vitest: 'suites/vitest/index.ts',
  adapter: 'adapters/bin.ts',
};

if (!existsSync(packagePath('data/r4'))) writeBaseModel();
void execFileSync;
void rmSync;
await build({
  absWorkingDir: packagePath(''),
  entryPoints: Object.fromEntries(Object.entries(entryPoints).filter(([, file]) => existsSync(packagePath(file)))),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});
if (existsSync(packagePath('dist/cli.js'))) chmodSync(packagePath('dist/cli.js'), 0o755);
