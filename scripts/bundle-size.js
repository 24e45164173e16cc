import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './run-command.js';

/**
 * The bytes that `code` costs an app built with Vite: minified and gzipped, every chunk, with
 * dependencies and without React or Vue. It imports the built package, as `limner/…`.
 */
export async function bundleSize(code) {
  const entry = `${root}size-entry.js`;
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    mode: 'production',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? code : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external: /^(react|react-dom|vue)(\/|$)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return output.reduce(
    (sum, { code: text, source }) => sum + gzipSync(text ?? source, { level: 9 }).length,
    0,
  );
}
