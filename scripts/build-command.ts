import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { packagePath } from '../io/package-root.js';

const common: BuildOptions = {
  absWorkingDir: packagePath(''),
  bundle: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};

function readJson(path: string): Record<string, object> {
  return JSON.parse(readFileSync(packagePath(path), 'utf8')) as Record<string, object>;
}

/** commander loads `child_process`, and much with it, for subcommands in other programs. The kit has none. */
const withoutChildProcess: Plugin = {
  name: 'without-child-process',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path: 'unused', namespace: 'empty' } : undefined,
    );
    bundler.onLoad({ filter: /^/, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** Even code that never runs takes time to load. The other commands and the HTML report's drawings are most of the kit. */
const withOnlyValidate: Plugin = {
  name: 'with-only-validate',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' &&
      /\/cli\/commands\/(?!validate)|\/suites\/view\//.test(posix.join(resolveDir.replaceAll(sep, '/'), path))
        ? { path: 'unused', namespace: 'empty' }
        : undefined,
    ),
};

/** The library shares the user's fast-check. The command has its own, so that a seed gives the same bytes everywhere. */
export const ownFastCheck: Plugin = {
  name: 'own-fast-check',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^fast-check$/ }, () => ({ path: './fast-check.cjs', external: true })),
};

function licenceOf(name: string): string {
  return `/* Includes ${name}.\n${readFileSync(packagePath(`node_modules/${name}/LICENSE`), 'utf8')}*/\n`;
}

/** The command as one function, in ASCII. Each module still runs, and requires its libraries, only when it is needed. */
async function bundleCommand(...plugins: Plugin[]): Promise<string> {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['cli/main.ts'],
    write: false,
    external: Object.keys(readJson('package.json').dependencies ?? {}).filter((name) => name !== 'commander'),
    plugins: [withoutChildProcess, ownFastCheck, ...plugins],
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js: `${licenceOf('commander')}(function (require, bundlePath) {"use strict";
const bundleUrl = require("node:url").pathToFileURL(bundlePath).href;`,
    },
    footer: { js: '})' },
  });
  // esbuild leaves regular expressions and tagged templates as they are. An escape means the same in ours.
  return (outputFiles[0]?.text ?? '').replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** ajv's check of the config as plain code. Loading ajv itself would double the time of a `validate`. */
function configCheck(): string {
  const ajv = new Ajv({ strict: false, code: { source: true } });
  return standalone.default(ajv, ajv.compile(readJson('schemas/config.schema.json')));
}

/** Gives the file's name, as a literal. */
function writeBundle(kind: string, code: string): string {
  const name = `${kind}-${createHash('sha256').update(code).digest('hex').slice(0, 12)}.cjs`;
  writeFileSync(packagePath(`dist/${name}`), code);
  return JSON.stringify(name);
}

/** Writes dist/cli.cjs and what it loads. One CommonJS file starts in half the time of many ES modules. */
export async function buildCommand(): Promise<void> {
  mkdirSync(packagePath('dist'), { recursive: true });
  const names = {
    COMMAND_BUNDLE: writeBundle('command', await bundleCommand()),
    VALIDATE_BUNDLE: writeBundle('validate', await bundleCommand(withOnlyValidate)),
  };
  writeFileSync(packagePath('dist/config-check.cjs'), configCheck());
  await build({
    ...common,
    stdin: { contents: "module.exports = require('fast-check');", resolveDir: packagePath('') },
    outfile: 'dist/fast-check.cjs',
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: licenceOf('fast-check') + licenceOf('pure-rand') },
  });
  await build({
    ...common,
    entryPoints: ['cli/launch.ts'],
    outfile: 'dist/cli.cjs',
    define: names,
  });
  chmodSync(packagePath('dist/cli.cjs'), 0o755);
}
