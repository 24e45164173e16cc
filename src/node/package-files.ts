import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const require = createRequire(import.meta.url);

/** A file of this package, by its path from the package's root, from source or from the build. */
export function packageFile(path: string): URL {
  return new URL(path, pathToFileURL(require.resolve('limner/package.json')));
}

export function packageVersion(): string {
  return (require('limner/package.json') as { version: string }).version;
}
