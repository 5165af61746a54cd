import { existsSync } from 'node:fs';
import { build } from 'esbuild';
import { packagePath } from '../io/package-root.js';
import { writeBaseModel } from './base-model/write.js';
import { buildCommand } from './build-command.js';

const entryPoints = {
  index: 'index.ts',
  generators: 'generators/public.ts',
  vitest: 'suites/vitest/index.ts',
  adapter: 'adapters/bin.ts',
};

if (!existsSync(packagePath('data/r4'))) writeBaseModel();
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
await buildCommand();
