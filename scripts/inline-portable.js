// A worker is made from the source text of functions, so those must refer to nothing outside
// themselves. This copies into a `*.portable` module all that it imports.
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';

export const PORTABLE = /\.portable\.[jt]s$/;

/** The module at `path`, with its one export made by a function that holds all of its code. */
export async function inlinePortable(path) {
  let markerPath;
  const { outputFiles, metafile } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    plugins: [
      {
        name: 'unwrap',
        setup(plugin) {
          plugin.onLoad({ filter: /[\\/]pipeline[\\/]portable\.[jt]s$/ }, (marker) => {
            markerPath = join(dirname(marker.path), 'portable.js');
            return { contents: 'export const portable = (load) => load();' };
          });
        },
      },
    ],
  });
  const { exports } = Object.values(metafile.outputs)[0];
  if (exports.length !== 1 || !markerPath)
    throw new Error(`${path} must have one export, made by portable().`);
  const [name] = exports;
  const [ending, local] = /export \{\s*(\w+)[^}]*\};\s*$/.exec(outputFiles[0].text);
  const marker = `./${relative(dirname(path), markerPath).replaceAll('\\', '/')}`;
  return `import { portable } from '${marker}';
export const ${name} = /* @__PURE__ */ portable(() => {
${outputFiles[0].text.slice(0, -ending.length)}return ${local};
});
`;
}

/** The same for tests, which run the source. */
export const inlinePortablePlugin = {
  name: 'inline-portable',
  enforce: 'pre',
  load: (id) => (PORTABLE.test(id) ? inlinePortable(id) : undefined),
};
