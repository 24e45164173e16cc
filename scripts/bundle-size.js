import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './run-command.js';

/**
 * The bytes that `code` costs an app built with Vite: minified and gzipped, every chunk, with
 * dependencies and without React or Vue. It imports the built package, as `limner/…`.
 *
 * With `isFirstLoad`, it leaves out the chunks that load on demand, and Vite's own helper for that.
 */
export async function bundleSize(code, isFirstLoad = false) {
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
        enforce: 'pre',
        resolveId(id) {
          if (isFirstLoad && id.includes('vite/preload-helper'))
            return { id: 'preload', external: true };
          return id === entry ? id : null;
        },
        load: (id) => (id === entry ? code : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external: /^(react|react-dom|vue)(\/|$)/,
        preserveEntrySignatures: isFirstLoad ? 'allow-extension' : 'strict',
      },
    },
  });
  const loaded = new Set(output.filter(({ isEntry }) => isEntry || !isFirstLoad));
  for (const { imports = [] } of loaded)
    for (const chunk of output) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  return [...loaded].reduce(
    (sum, { code: text, source }) => sum + gzipSync(text ?? source, { level: 9 }).length,
    0,
  );
}
