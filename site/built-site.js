import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The sub-path that the site in `folder` was built for. */
export function baseOf(folder) {
  return /src="([^"]*\/)assets\/app\./.exec(readFileSync(join(folder, 'index.html'), 'utf8'))[1];
}

/** Its pages, but for the examples, which the pages show in frames. */
export function pagesOf(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.html') && !path.startsWith('examples/'))
    .sort();
}
