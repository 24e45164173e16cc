import { defineConfig } from 'vitest/config';

// Timeouts only catch a hang. An install may have to download everything.
const patient = {
  testTimeout: 600_000,
  hookTimeout: 900_000,
  expect: { poll: { timeout: 30_000 } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: ['test/apps/pack.ts'],
    projects: [
      { test: { ...patient, name: 'apps', include: ['test/apps/*.test.ts'] } },
      { test: { ...patient, name: 'frameworks', include: ['test/apps/frameworks/*.test.ts'] } },
    ],
  },
});
