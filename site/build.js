// Builds the manual into site/dist, or the folder of --out. --base /limner/ is for a host's sub-path.
import { rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vitepress';
import { outputFolder, pagesFolder, siteFolder } from './folders.js';
import { writeSources } from './write-sources.js';

const { values } = parseArgs({ options: { base: { type: 'string' }, out: { type: 'string' } } });
const base = `/${values.base ?? ''}/`.replaceAll(/\/+/g, '/');
const outDir = resolve(values.out ?? outputFolder);

rmSync(pagesFolder, { recursive: true, force: true });
await writeSources();
await build(siteFolder, { base, outDir });
console.log(`The site is in ${relative('', outDir)}.`);
if (!values.out) console.log('To view it, run: npm run site:view');
