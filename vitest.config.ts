import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    // The verbose reporter is the one that prints why a test was skipped.
    reporters: ['verbose'],
    testTimeout: 180_000,
    env: { SMOBENCH_OFFLINE: '1' },
    maxWorkers: 2,
    isolate: false,
  },
});
