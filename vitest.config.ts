import { defineConfig } from 'vitest/config';

import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** Started last, one of these would leave the other cores idle for minutes. */
const longest = ['corpus/corpus', 'adapters/adapters', 'receiver/real-world', 'commands/self-test'];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      longest.findIndex((name) => moduleId.endsWith(`/${name}.test.ts`)) >>> 0;
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

const proxyVariables = ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy'];

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist'],
    // A test connects only to the servers that it starts, whatever proxy and certificates the machine has. Loading
    // those certificates would also triple the start of every command.
    env: Object.fromEntries(
      [...proxyVariables, ...proxyVariables.map((name) => name.toUpperCase()), 'NODE_EXTRA_CA_CERTS'].map((name) => [
        name,
        '',
      ]),
    ),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Compiled profiles and the base model are immutable, so test files can share them.
    isolate: false,
    maxWorkers: '100%',
    sequence: { sequencer: LongestFirst },
    // Generating makes much short-lived data.
    execArgv: ['--max-semi-space-size=64'],
  },
});
