import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { succeeds } from '../../scripts/run-command.js';
import { baseOf, pagesOf } from '../../site/built-site.js';
import { serveFolder } from '../../site/serve-folder.js';

/** Builds the site for a sub-path, and serves nothing outside that. `SITE=site/dist` tests one that is built. */
export default async function setUp({ provide }) {
  const { SITE } = process.env;
  const folder = SITE ?? mkdtempSync(join(tmpdir(), 'limner-site-'));
  const build = ['site/build.js', '--base', '/limner/', '--out', folder];
  if (!SITE && !succeeds(process.execPath, build, { NODE_ENV: 'production' }))
    throw new Error('The site could not be built.');
  const server = await serveFolder(folder, { base: baseOf(folder) });
  provide('site', { url: server.url, paths: pagesOf(folder) });
  return () => {
    server.close();
    if (!SITE) rmSync(folder, { recursive: true });
  };
}
