import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/site/*.test.ts'],
    globalSetup: ['test/site/build-site.ts'],
    // One browser at a time, with two pages in it.
    maxWorkers: 1,
    maxConcurrency: 2,
    sequence: { concurrent: true },
    // Timeouts only catch a hang.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 120_000 } },
  },
});
