import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { exampleSource, examplesFolder, liveExamples } from '../../scripts/live-examples.js';
import { root } from '../../scripts/run-command.js';

const SCRIPT = /<script type="module">([^]*?)<\/script>/;
/** The files of gallery/ that the examples, the home page and the gallery page use. */
const SAMPLES = ['cat.jpg', 'coffee.jpg', 'rocket.jpg', 'lighthouse.svg', 'dancing-script.woff2'];

/** Hands esbuild each example's script, as a reader's own bundler would get it. */
const exampleScripts = {
  name: 'example-scripts',
  setup(bundler) {
    bundler.onResolve({ filter: /^example:/ }, ({ path }) => ({ path, namespace: 'example' }));
    bundler.onLoad({ filter: /./, namespace: 'example' }, ({ path }) => ({
      contents: SCRIPT.exec(exampleSource(path.replace('example:', '')))?.[1] ?? '',
      resolveDir: examplesFolder,
    }));
  },
};

/** Writes each example as a page of its own, `<folder>/<name>.html`, with all that it loads. */
export async function buildExamples(folder, names = Object.keys(liveExamples)) {
  mkdirSync(folder, { recursive: true });
  await build({
    entryPoints: [
      ...names.map((name) => ({ in: `example:${name}`, out: name })),
      { in: join(root, 'site/examples/frame.css'), out: 'frame' },
    ],
    outdir: folder,
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    loader: { '.woff2': 'file' },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    // The project's tsconfig.json would lead `limner/*` to the source, and not to what is shipped.
    tsconfigRaw: {},
    plugins: [exampleScripts],
  });
  const frame = readFileSync(join(root, 'site/examples/frame.html'), 'utf8');
  for (const name of names) {
    const body = exampleSource(name).replace(
      SCRIPT,
      `<script type="module" src="${name}.js"></script>`,
    );
    const page = frame.replaceAll('%name%', name).replace('%example%', () => body);
    writeFileSync(join(folder, `${name}.html`), page);
  }
  for (const name of SAMPLES) cpSync(join(root, 'gallery', name), join(folder, name));
  cpSync(join(examplesFolder, 'api'), join(folder, 'api'), { recursive: true });
  cpSync(join(root, 'workbench/app/public/icon.svg'), join(folder, 'icon.svg'));
}
