import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Folder } from 'limner/node';
import { sendPicture } from './picture-routes.js';
import type { RecipeChange } from './protocol.js';
import { createQueue } from './queue.js';
import { listRecipes, MAX_RECIPE_BYTES, readRecipe } from './read-recipes.js';
import { refusal } from './refusal.js';
import { createThumbnails } from './thumbnails.js';
import { createRecipe, deleteRecipe, updateRecipe } from './write-recipes.js';

const MAX_PAGE_SIZE = 100;
const TEXT_FIELDS = ['id', 'revision', 'picture', 'content', 'copyOf'] as const;

async function changeIn({ req }: Context): Promise<RecipeChange> {
  const change = await req.json<RecipeChange | null>().catch(() => null);
  if (!change || TEXT_FIELDS.some((name) => !/^(string|undefined)$/.test(typeof change[name])))
    throw refusal(400, `The body must be a JSON object, with text for ${TEXT_FIELDS.join(', ')}.`);
  return change;
}

/** A REST collection with the conventions that `useActions` expects. */
export function recipeRoutes(folder: Folder): Hono {
  const inTurn = createQueue();
  const thumbnailOf = createThumbnails(folder);
  return new Hono()
    .use(
      bodyLimit({
        // Room for a whole recipe in base64.
        maxSize: MAX_RECIPE_BYTES * 1.4,
        onError: () => Promise.reject(refusal(413, 'A recipe may be at most 1 MB.')),
      }),
    )
    .get('/', async (context) => {
      const query = context.req.query();
      const [page, size] = [query.page ?? 1, query.page_size ?? MAX_PAGE_SIZE].map(Number);
      if (![page, size].every((n) => Number.isInteger(n) && n > 0) || size > MAX_PAGE_SIZE)
        throw refusal(400, `page counts from 1, and page_size is from 1 to ${MAX_PAGE_SIZE}.`);
      const all = await listRecipes(folder, query);
      // A page past the end, as after a deletion, gives the last one.
      const pages = Math.max(1, Math.ceil(all.length / size));
      const shown = Math.min(page, pages);
      const results = all.slice((shown - 1) * size, shown * size);
      return context.json({ count: all.length, pages, page: shown, results });
    })
    .post('/', async (context) => {
      const change = await changeIn(context);
      return context.json(await inTurn(() => createRecipe(folder, change)), 201);
    })
    .get('/:id', async (context) => context.json(await readRecipe(folder, context.req.param('id'))))
    .patch('/:id', async (context) => {
      const change = await changeIn(context);
      return context.json(
        await inTurn(() => updateRecipe(folder, context.req.param('id'), change)),
      );
    })
    .delete('/:id', async (context) =>
      context.json(await inTurn(() => deleteRecipe(folder, context.req.param('id')))),
    )
    .get('/:id/thumbnail', async (context) => {
      const { data, format } = await thumbnailOf(context.req.param('id'));
      return sendPicture(context, data, format);
    });
}
