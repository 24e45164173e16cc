import type { Entry } from '../node/build/ledger.js';
import { attributesOf, type BuiltFile } from '../node/build/manifest.js';

/**
 * The module that stands for a recipe. It imports each file as an asset, so that Vite's own
 * handling of names, `base` and server rendering applies. `query` follows each address.
 */
export function pictureModule({ files }: Entry, folder: string, query: string): string {
  const imports = files.map(
    ({ path }, index) =>
      `import file${index} from ${JSON.stringify(`${folder}/${path}?url&no-inline`)};`,
  );
  const urlOf = (file: BuiltFile): string => `<${files.indexOf(file)}>${query}`;
  const { sources, ...image } = attributesOf(files, urlOf);
  const all = files.map((file) => {
    const { format, width, height } = file;
    return { src: urlOf(file), format, width, height };
  });
  const code = (value: unknown): string =>
    JSON.stringify(value).replace(/<(\d+)>/g, '" + file$1 + "');
  return [
    ...imports,
    `export const sources = ${code(sources)};`,
    `export const files = ${code(all)};`,
    `export default ${code(image)};`,
  ].join('\n');
}
