import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { packagePath } from '../io/package-root.js';
import { writeBaseModel } from './base-model/write.js';
import { buildCommand, ownFastCheck } from './build-command.js';

const cwd = packagePath('');

rmSync(packagePath('dist'), { recursive: true, force: true });
writeBaseModel();
const modules: BuildOptions = {
  absWorkingDir: cwd,
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};
await build({
  ...modules,
  entryPoints: {
    index: 'index.ts',
    generators: 'generators/public.ts',
    vitest: 'suites/vitest/index.ts',
    thread: 'suites/folder/thread.ts',
  },
  splitting: true,
});
// The command starts these, so they must also run where no peer was installed.
await build({
  ...modules,
  entryPoints: { adapter: 'adapters/bin.ts', maker: 'suites/live/maker.ts' },
  splitting: true,
  chunkNames: 'own-[hash]',
  plugins: [ownFastCheck],
});
await buildCommand();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
  cwd,
  stdio: 'inherit',
});
