import type { Entry } from '../node/build/ledger.js';
import { attributesOf } from '../node/build/manifest.js';

/**
 * The module that stands for a recipe. It imports each file as an asset, so that Vite's own
 * handling of names, `base` and server rendering applies. `query` follows each address.
 */
export function pictureModule({ files }: Entry, folder: string, query: string): string {
  const imports = files.map(
    ({ path }, index) =>
      `import file${index} from ${JSON.stringify(`${folder}/${path}?no-inline`)};`,
  );
  const { sources, ...image } = attributesOf(files, (file) => `<${files.indexOf(file)}>${query}`);
  const code = (value: unknown): string =>
    JSON.stringify(value).replace(/<(\d+)>/g, '" + file$1 + "');
  return [
    ...imports,
    `export const sources = ${code(sources)};`,
    `export default ${code(image)};`,
  ].join('\n');
}
