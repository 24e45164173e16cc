import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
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

/** What `npm run test:slow` runs, in Node and in the browser. */
const SLOW = [
  'test/workbench/*.test.ts',
  'test/*/{workbench,built}.test.ts',
  'test/package/{entries,install,types}.test.ts',
  'test/fuzz/*.test.ts',
  'test/draw/icons.test.ts',
  'test/compat/originals.test.ts',
];
const SLOW_IN_BROWSER = ['test/promises/in-*.browser.test.ts'];

function inNode(name, include, exclude = []) {
  return {
    // Also for speed: a call from one module to another is slow under Vitest.
    plugins: [inlinePortablePlugin],
    test: {
      ...patient,
      name,
      include,
      // The engines, the apps and the site have commands of their own.
      exclude: ['**/*.browser.test.ts', 'test/{engines,apps,site}/**', ...exclude],
      setupFiles: ['test/support/seed-properties.ts'],
      // Node loads the built package faster than Vitest does.
      server: { deps: { external: [/\/dist\/src\//] } },
      // Vitest leaves one core free, which on two cores is half the machine.
      maxWorkers: availableParallelism(),
    },
  };
}

async function inBrowser(name, include, exclude = []) {
  return {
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
      name,
      include,
      exclude,
      setupFiles: ['test/support/seed-properties.ts'],
      // Each starts a loopback server, and provides its address to the tests.
      globalSetup: readdirSync('test/servers').map((name) => `test/servers/${name}`),
      sequence: { groupOrder: 1 },
      // These tests spend much of their time waiting for frames.
      maxWorkers: Math.min(availableParallelism() + 1, 8),
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        viewport: { width: 1280, height: 720 },
        provider: playwright({ launchOptions: await launchOptions() }),
        instances: [{ browser: 'chromium' }],
      },
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      inNode('node', ['{src,scripts,test,workbench}/**/*.test.ts'], SLOW),
      inBrowser('browser', ['{src,test}/**/*.browser.test.ts'], SLOW_IN_BROWSER),
      inNode('slow-node', SLOW),
      inBrowser('slow-browser', SLOW_IN_BROWSER),
    ],
  },
});
