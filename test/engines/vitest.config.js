import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/engines/*.test.ts'],
    // Each engine spends much of its time waiting for frames.
    maxWorkers: 3,
    // Timeouts only catch a hang: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 15 } },
  },
});
