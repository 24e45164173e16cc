// Serves the site that was last built.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { baseOf } from './built-site.js';
import { outputFolder } from './folders.js';
import { serveFolder } from './serve-folder.js';

if (!existsSync(join(outputFolder, 'index.html'))) {
  console.error('There is no site yet. To build it, run: npm run site');
  process.exit(1);
}
const base = baseOf(outputFolder);
const { url } = await serveFolder(outputFolder, { base, port: Number(process.env.PORT ?? 0) });
console.log(`The manual is at ${url}`);
