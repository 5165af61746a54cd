import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import { packagePath } from '../io/package-root.js';
import { writeBaseModel } from './base-model/write.js';
import { buildCommand } from './build-command.js';

const cwd = packagePath('');

rmSync(packagePath('dist'), { recursive: true, force: true });
writeBaseModel();
await build({
  absWorkingDir: cwd,
  entryPoints: {
    index: 'index.ts',
    generators: 'generators/public.ts',
    vitest: 'suites/vitest/index.ts',
    adapter: 'adapters/bin.ts',
  },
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
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
  cwd,
  stdio: 'inherit',
});
