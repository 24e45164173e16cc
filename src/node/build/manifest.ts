import { formats } from '../../pipeline/formats.js';
import type { RecipeFormat } from '../recipe/recipe.js';

export const MANIFEST_NAME = 'limner-manifest.json';

export interface BuiltFile {
  /** Relative to the output folder, with `/` between its parts. */
  path: string;
  format: RecipeFormat;
  /** In px or, for text, in columns and lines. */
  width: number;
  height: number;
  bytes: number;
}

/** The attributes of an `<img>`. */
export interface ImageAttributes {
  /** The widest file of the first format that is a picture or, if none is, of the first format. */
  src: string;
  srcset: string;
  width: number;
  height: number;
}

/** The attributes of a `<source>` in a `<picture>`. */
export interface SourceAttributes {
  type: string;
  srcset: string;
}

export interface ManifestEntry extends ImageAttributes {
  /** One for each format that is a picture. */
  sources: SourceAttributes[];
  files: BuiltFile[];
  /** Changes when the recipe, its inputs or Limner's version does. */
  hash: string;
}

export interface Manifest {
  version: 1;
  /** By the recipe's path in its folder, without `.limner.json`. */
  recipes: Record<string, ManifestEntry>;
}

/** A recipe's files as attributes. `urlOf` gives a file's address. */
export function attributesOf(
  files: readonly BuiltFile[],
  urlOf: (file: BuiltFile) => string,
): ImageAttributes & { sources: SourceAttributes[] } {
  const groups = [...new Set(files.map(({ format }) => format))].map((format) => {
    const own = files.filter((file) => file.format === format);
    // A width may stand only once in a srcset.
    const byWidth = new Map(own.map((file) => [file.width, file]));
    return [...byWidth.values()].sort((a, b) => a.width - b.width);
  });
  const pictures = groups.filter(([{ format }]) => formats[format].type.startsWith('image/'));
  const sources = pictures.map((group) => ({
    type: formats[group[0].format].type,
    srcset: group
      .map((file) => (file.format === 'svg' ? urlOf(file) : `${urlOf(file)} ${file.width}w`))
      .join(', '),
  }));
  const widest = (pictures[0] ?? groups[0]).at(-1) as BuiltFile;
  const { width, height } = widest;
  return { src: urlOf(widest), srcset: sources[0]?.srcset ?? '', width, height, sources };
}

/** Spaces and commas, which part a srcset, are encoded too. */
function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/').replaceAll('%40', '@');
}

export function manifestOf(
  entries: readonly { name: string; hash: string; files: BuiltFile[] }[],
  base: string,
): Manifest {
  const prefix = base.replace(/[^/]$/, '$&/').replaceAll(' ', '%20');
  return {
    version: 1,
    recipes: Object.fromEntries(
      entries.map(({ name, hash, files }) => [
        name,
        { ...attributesOf(files, ({ path }) => prefix + encodePath(path)), files, hash },
      ]),
    ),
  };
}
