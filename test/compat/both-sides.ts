import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { root } from '../../scripts/run-command.js';
import { decodePixels } from '../support/node.js';
import { installOriginals } from './install-originals.js';

/** All that a move to Limner takes. */
const ALIASES = {
  '@react-md/core/progress': 'limner/compat/react-md',
  'image-wife': 'limner/compat/image-wife',
  'react-distortion': 'limner/compat/react-distortion',
  'react-drawsvg': 'limner/compat/react-drawsvg',
  'react-svg-border': 'limner/compat/react-svg-border',
};

async function bundle(options) {
  const { outputFiles } = await build({
    entryPoints: ['test/compat/originals/scenes.jsx'],
    absWorkingDir: root,
    bundle: true,
    write: false,
    outdir: 'out',
    jsx: 'automatic',
    // The built package, and not the source that tsconfig.json's paths lead to.
    tsconfigRaw: {},
    logLevel: 'error',
    ...options,
  });
  return ['.js', '.css'].map((type) => outputFiles.find(({ path }) => path.endsWith(type))?.text);
}

async function bundleOriginals(folder) {
  // image-wife's bundle exports nothing, so its source stands in.
  const imageWife = join(folder, 'image-wife.js');
  const reexport = (name) => `export * from './node_modules/image-wife/src/${name}';`;
  writeFileSync(imageWife, ['ImageWife', 'RollTypes'].map(reexport).join(''));
  const [script] = await bundle({
    nodePaths: [join(folder, 'node_modules')],
    alias: {
      'image-wife': imageWife,
      react: './node_modules/react',
      'react-dom': './node_modules/react-dom',
    },
  });
  return [script, readFileSync(join(folder, 'react-md.css'), 'utf8')];
}

/** Two pages with the same scenes: one on the originals, and one with those aliased to Limner. */
export function useBothSides() {
  const sides = { original: {}, limner: {} };
  let browser;

  async function open(side, [script, styles]) {
    const page = await browser.newPage({ viewport: { width: 400, height: 400 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.setContent(
      '<!doctype html><body style="margin:0;background:#fff;color:#000;font:16px/20px sans-serif"><div id="stage" style="width:320px;padding:20px"></div>',
    );
    await page.addStyleTag({ content: styles });
    // react-md's stylesheet sets the whole page's looks too.
    await page.addStyleTag({ content: '* { box-sizing: border-box }' });
    await page.addScriptTag({ content: script });
    Object.assign(side, {
      page,
      async show(name, props = {}) {
        await page.evaluate((args) => globalThis.show(...args), [name, props]);
        if (errors.length) throw new Error(errors.splice(0).join());
      },
      pixels: async () => decodePixels(await page.screenshot()),
    });
  }

  beforeAll(async () => {
    const folder = await installOriginals();
    browser = await launchChromium();
    await open(sides.original, await bundleOriginals(folder));
    await open(sides.limner, await bundle({ alias: ALIASES }));
  }, 300_000);
  afterAll(() => browser?.close());
  return sides;
}

/** Of the pixels that are inked in either picture, the share that clearly differs. */
export function mismatch(first, second) {
  const [a, b] = [first.data, second.data];
  let inked = 0;
  let differing = 0;
  for (let at = 0; at < a.length; at += 4) {
    const channels = [at, at + 1, at + 2];
    if (channels.some((channel) => a[channel] < 255 || b[channel] < 255)) inked++;
    if (channels.some((channel) => Math.abs(a[channel] - b[channel]) > 64)) differing++;
  }
  return differing / inked;
}
