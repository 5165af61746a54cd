import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { build, type Plugin } from 'esbuild';
import { packagePath } from '../../io/package-root.js';

export interface Mutant {
  id: number;
  file: string;
  line: number;
  kind: string;
  original: string;
  replacement: string;
}

export interface Population {
  mutants: Mutant[];
  /** Each file's text, with a switch for each of its mutants. */
  switched: Map<string, string>;
}

interface Syntax {
  key?: { name?: string };
  properties?: Syntax[];
  id?: { typeAnnotation?: object };
}

/** Profile tables and the texts that describe a rule are data, also where they stand beside code. */
const data = {
  shouldIgnore({ node, parent }: { node: Syntax; parent: Syntax }): string | undefined {
    const isText = ['summary', 'fix', 'source'].includes(node.key?.name ?? '');
    const isDescription = isText && parent.properties?.some(({ key }) => key?.name === 'summary');
    const isTable = /"(?:ProfileTable|ManualRule|Standard)"/.test(JSON.stringify(node.id?.typeAnnotation ?? ''));
    return isDescription || isTable ? 'Data' : undefined;
  },
};

export async function mutantsOf(names: string[]): Promise<Population> {
  const texts = new Map(names.map((name) => [name, readFileSync(packagePath(name), 'utf8')]));
  const silent = new Proxy({} as ConstructorParameters<typeof Instrumenter>[0], { get: () => () => false });
  const { files, mutants } = await new Instrumenter(silent).instrument(
    [...texts].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [data], noHeader: true },
  );
  return {
    switched: new Map(files.map(({ name, content }) => [name, content])),
    mutants: mutants
      .filter(({ status }) => status !== 'Ignored')
      .map(({ id, fileName: file, location: { start, end }, mutatorName: kind, replacement }) => {
        const lines = (texts.get(file) ?? '').split('\n', end.line + 1).slice(start.line);
        const original = [...lines.slice(0, -1), lines.at(-1)?.slice(0, end.column)].join('\n').slice(start.column);
        return { id: Number(id), file, line: start.line + 1, kind, original, replacement };
      }),
  };
}

/**
 * Bundles the tests and the source as the body of one function. Each call of it starts with empty caches,
 * at a fraction of the cost of a new process. Only the sample's switches are kept.
 */
export async function bundle(
  tests: string[],
  { switched }: Population,
  sample: Mutant[],
  outfile: string,
): Promise<void> {
  const kept = new Set(sample.map(({ id }) => id));
  const plugin: Plugin = {
    name: 'mutants',
    setup(builder) {
      builder.onResolve({ filter: /^[\w@][^\\]*$/ }, ({ path }) => ({ path, namespace: 'library' }));
      builder.onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({
        contents: `module.exports = $host.library(${JSON.stringify(path)});`,
      }));
      builder.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        loader: 'ts',
        contents: (switched.get(relative(packagePath(''), path).replaceAll('\\', '/')) ?? readFileSync(path, 'utf8'))
          .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path)))
          .replace(/stryCov_9fa48\([^)]*\)/g, '0')
          .replace(/stryMutAct_9fa48\("(\d+)"\)/g, (_, id) => (kept.has(Number(id)) ? `$host.isOn(${id})` : 'false')),
      }));
    },
  };
  const imports = tests.map((file) => `${JSON.stringify(file)}: () => import(${JSON.stringify(`./${file}`)})`);
  await build({
    stdin: { contents: `await { ${imports.join()} }[$host.file]();`, resolveDir: packagePath('') },
    banner: { js: "module.exports = async ($host) => { 'use strict';" },
    footer: { js: '};' },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    plugins: [plugin],
    logLevel: 'error',
  });
}
