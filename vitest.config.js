import { readdirSync } from 'node:fs';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { launchOptions } from './scripts/chromium.js';
import { inlinePortablePlugin } from './scripts/inline-portable.js';

// Timeouts only catch a hang: no test measures speed.
const patient = {
  testTimeout: 60_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 15_000 } },
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patient,
          name: 'node',
          include: ['{src,scripts,test,workbench}/**/*.test.ts'],
          // The engines and the apps have commands of their own.
          exclude: ['**/*.browser.test.ts', 'test/{engines,apps}/**'],
          setupFiles: ['test/support/seed-properties.ts'],
        },
      },
      {
        plugins: [inlinePortablePlugin],
        define: {
          __VUE_OPTIONS_API__: true,
          __VUE_PROD_DEVTOOLS__: false,
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true,
        },
        // Found late, a dependency makes Vite reload the page in the middle of a test.
        optimizeDeps: {
          include: [
            '@floating-ui/dom',
            '@tanstack/query-core',
            '@vueuse/core',
            '@vueuse/rxjs',
            'colord',
            'colord/plugins/names',
            'roughjs',
            'rxjs',
            'axe-core',
            'fast-check',
            'react',
            'react-dom',
            'react-dom/client',
            'react-dom/server',
            'react-hook-form',
            'vee-validate',
            'vue',
            'vue/server-renderer',
          ],
        },
        test: {
          ...patient,
          name: 'browser',
          include: ['{src,test}/**/*.browser.test.ts'],
          setupFiles: ['test/support/seed-properties.ts'],
          // Each starts a loopback server, and provides its address to the tests.
          globalSetup: readdirSync('test/servers').map((name) => `test/servers/${name}`),
          sequence: { groupOrder: 1 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1280, height: 720 },
            provider: playwright({ launchOptions: await launchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
