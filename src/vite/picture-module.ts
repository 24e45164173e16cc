import { sep } from 'node:path';
import type { Entry } from '../node/build/ledger.js';
import { attributesOf, type BuiltFile } from '../node/build/manifest.js';

/** Imports each file as an asset, under the name that `withAssets` gives it. */
export function assetImports(paths: readonly string[]): string[] {
  return paths.map(
    (path, index) =>
      `import file${index} from ${JSON.stringify(`${path.split(sep).join('/')}?url&no-inline`)};`,
  );
}

/** The code for `value`. In its strings, a number between two NULs stands for that asset's address. */
export function withAssets(value: unknown): string {
  return JSON.stringify(value).replace(/(?<!\\)\\u0000(\d+)\\u0000/g, '" + file$1 + "');
}

/**
 * The module that stands for a recipe. It imports each file as an asset, so that Vite's own
 * handling of names, `base` and server rendering applies. `query` follows each address.
 */
export function pictureModule({ files }: Entry, folder: string, query: string): string {
  const urlOf = (file: BuiltFile): string => `\0${files.indexOf(file)}\0${query}`;
  const { sources, ...image } = attributesOf(files, urlOf);
  const all = files.map((file) => {
    const { format, width, height } = file;
    return { src: urlOf(file), format, width, height };
  });
  return [
    ...assetImports(files.map(({ path }) => `${folder}/${path}`)),
    `export const sources = ${withAssets(sources)};`,
    `export const files = ${withAssets(all)};`,
    `export default ${withAssets(image)};`,
  ].join('\n');
}
