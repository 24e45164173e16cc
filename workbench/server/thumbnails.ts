import { type Folder, type RenderedFile, renderRecipe } from 'limner/node';
import { kindOf } from './protocol.js';
import { readRecipe, SUFFIX } from './read-recipes.js';
import { refusal } from './refusal.js';

const WIDTH = 640;
/** Ten pages of the library. They are kept in memory, since the folder is the only store. */
const KEPT = 120;

export function createThumbnails(folder: Folder): (id: string) => Promise<RenderedFile> {
  const kept = new Map<string, Promise<RenderedFile[]>>();
  return async (id) => {
    const { recipe, problem, look } = await readRecipe(folder, id);
    if (problem) throw refusal(422, problem);
    const key = `${id}:${look}`;
    const files =
      kept.get(key) ??
      renderRecipe(id + SUFFIX, {
        root: folder,
        outputs: [
          // A WebP of art that moves would have every frame.
          kindOf(recipe) === 'draw'
            ? { format: 'svg' }
            : { format: recipe?.version === 2 ? 'png' : 'webp', widths: [WIDTH] },
        ],
      });
    // A map keeps its order, so the first key is the one unused for longest.
    kept.delete(key);
    kept.set(key, files);
    if (kept.size > KEPT) kept.delete(kept.keys().next().value as string);
    files.catch(() => kept.delete(key));
    return (await files)[0];
  };
}
