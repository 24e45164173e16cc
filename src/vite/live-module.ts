import { stat } from 'node:fs/promises';
import { LimnerError } from '../core/errors.js';
import type { Entry } from '../node/build/ledger.js';
import { withFile } from '../node/recipe/files.js';
import type { LoadedRecipe } from '../node/recipe/load.js';
import { type ArtRecipe, SCOPE } from '../node/recipe/recipe.js';
import { activeSteps, motionOf } from '../node/recipe/version-2.js';
import { assetImports, withAssets } from './picture-module.js';

const POSTER_WIDTH = 1000;
/** A photo of more bytes than this reaches the page as a copy of this width. */
const [LARGE_BYTES, COPY_WIDTH] = [600e3, 2000];
const PHOTO = /\.(jpe?g|jfif|png|avif|bmp)$/i;
const NOT_FOR_BROWSERS = /\.(tiff?|svgz)$/i;

/** Renders a recipe, and gives its files. `kind` keeps them apart from those of its other renderings. */
export type Bake = (loaded: LoadedRecipe, kind: string) => Promise<Entry>;

function refuse(reason: string): never {
  throw new LimnerError(SCOPE, 'INVALID_RECIPE', `?live needs ${reason}`);
}

/** The module that gives the props for `<Art>`. It imports only the effects that the recipe uses. */
export async function liveModule(
  loaded: LoadedRecipe,
  folder: string,
  bake: Bake,
  isServing: boolean,
): Promise<string> {
  const { recipe, source, files } = loaded;
  if (recipe.version !== 2) refuse('a recipe of version 2');
  if (recipe.write) refuse('a recipe without write; in a page, use <Handwriting>');
  if (recipe.draw) refuse('a recipe without draw; in a page, use <Draw>');
  const assets: string[] = [];
  const urlOf = (path: string, query = ''): string => `\0${assets.push(path) - 1}\0${query}`;

  async function baked(
    kind: string,
    changes: Partial<ArtRecipe>,
  ): Promise<[url: string, Entry['files'][number]]> {
    const {
      files: [file],
      hash,
    } = await bake({ ...loaded, recipe: { ...(recipe as ArtRecipe), ...changes } }, kind);
    // In development an asset's address stays the same, and the browser would keep the old picture.
    return [urlOf(`${folder}/${file.path}`, isServing ? `&v=${hash}` : ''), file];
  }

  async function sourceUrl(path: string): Promise<string> {
    if (
      !NOT_FOR_BROWSERS.test(path) &&
      !(PHOTO.test(path) && (await stat(path)).size > LARGE_BYTES)
    )
      return urlOf(path);
    const outputs = [{ format: 'webp' as const, widths: [COPY_WIDTH], quality: 85 }];
    return (await baked('source', { steps: [], motion: undefined, outputs }))[0];
  }

  // JPEG has no transparency, and a WebP of art that moves would move too.
  const [poster, { width, height }] = await baked('poster', {
    outputs: [{ format: 'avif', widths: [POSTER_WIDTH], quality: 50 }],
  });
  const inPage = files.reduce(
    (last, { field, path }) => withFile(last, field, urlOf(path)) as ArtRecipe,
    recipe,
  );
  const steps = activeSteps(inPage);
  const { alt = '', seed } = recipe;
  const props = {
    src: source && (await sourceUrl(source.path)),
    alt,
    seed,
    motion: motionOf(recipe),
    poster,
    width,
    height,
  };
  const effects = [...new Set(steps.map(({ effect }) => effect))];
  const calls = steps.map(({ effect, options = {} }) => `${effect}(${withAssets(options)})`);
  return [
    `import { ${effects.join(', ')} } from 'limner/art';`,
    ...assetImports(assets),
    `export default { ...${withAssets(props)}, steps: [${calls.join(', ')}] };`,
  ].join('\n');
}
