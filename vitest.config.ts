import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    exclude: ['node_modules', 'dist'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Compiled profiles and the base model are immutable, so test files can share them.
    isolate: false,
    maxWorkers: '100%',
  },
});
