// Finishes the compiled elements in dist/, so that they need nothing special of a bundler.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { elementsManifest } from './elements-manifest.js';
import { root } from './run-command.js';

const dist = join(root, 'dist');
const folder = join(dist, 'src/elements');
const CSS_IMPORT = /(?<=from ')([^']+\.css)\?raw/g;

const minified = (css) => transformSync(css, { loader: 'css', minify: true }).code.trim();

// Each stylesheet that is imported as text becomes a module.
for (const name of readdirSync(folder, { recursive: true })) {
  if (!name.endsWith('.js')) continue;
  const path = join(folder, name);
  const code = readFileSync(path, 'utf8').replace(CSS_IMPORT, (_, specifier) => {
    const sheet = join(dirname(path), specifier);
    const css = minified(readFileSync(join(root, relative(dist, sheet)), 'utf8'));
    writeFileSync(`${sheet}.js`, `export default ${JSON.stringify(css)};\n`);
    return `${specifier}.js`;
  });
  writeFileSync(path, code);
}

const outlinesPath = join(folder, 'outlines.js');
const { outlines } = await import(pathToFileURL(outlinesPath));
writeFileSync(outlinesPath, `export const outlines = ${JSON.stringify(outlines)};\n`);

const manifest = await elementsManifest(outlines);
writeFileSync(join(dist, 'custom-elements.json'), `${JSON.stringify(manifest, null, 1)}\n`);

// The elements' own boxes, for the time before any script has run.
const [boxes] = readFileSync(join(root, 'src/elements/hosts.css'), 'utf8').split(
  '/* Only in a shadow root. */',
);
const undefinedBoxes = boxes.replace(
  /:host\((.+)\)(?=,| \{)/g,
  ':where($1:not(:defined, [hidden]))',
);
mkdirSync(join(dist, 'elements'), { recursive: true });
writeFileSync(
  join(dist, 'elements/limner.css'),
  `${minified(`@layer limner{${undefinedBoxes}}`)}\n`,
);
