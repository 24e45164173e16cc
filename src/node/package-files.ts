import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/** A file of this package, by its path from the package's root, from source or from the build. */
export function packageFile(path: string): URL {
  return new URL(
    path,
    pathToFileURL(createRequire(import.meta.url).resolve('limner/package.json')),
  );
}
