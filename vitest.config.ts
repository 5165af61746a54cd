import { defineConfig } from 'vitest/config';

const proxyVariables = ['http_proxy', 'https_proxy', 'all_proxy', 'no_proxy'];

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist'],
    // A test connects only to the servers that it starts, whatever proxy the machine has.
    env: Object.fromEntries(proxyVariables.flatMap((name) => [name, name.toUpperCase()]).map((name) => [name, ''])),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Compiled profiles and the base model are immutable, so test files can share them.
    isolate: false,
    maxWorkers: '100%',
  },
});
