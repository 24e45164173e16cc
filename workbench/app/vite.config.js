import { defineConfig } from 'vite';

export default defineConfig({
  // `limner/*` resolves to the built package, through its own exports.
  build: {
    outDir: '../../dist/workbench/app',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    // The icon set, which only the Draw page loads.
    chunkSizeWarningLimit: 800,
    license: { fileName: 'licenses.md' },
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
});
