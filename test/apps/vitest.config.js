import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/apps/{,frameworks/}*.test.ts'],
    maxWorkers: 2,
    globalSetup: ['test/apps/pack.ts'],
    // Timeouts only catch a hang. An install may have to download everything.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
