import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { stream } from 'hono/streaming';
import {
  type AnyRecipe,
  parseRecipe,
  renderArt,
  type RenderArtOptions,
  renderHandwriting,
  type RenderHandwritingOptions,
} from 'limner/node';
import { effectSchemas } from 'limner/schema';
import { type ExportNews, MAX_EXPORTED_BYTES } from './protocol.js';
import { messageOf, refusal } from './refusal.js';

/** The options for a recipe's first output. Nothing in them may name a file, as none is the page's to read. */
function optionsOf(recipe: AnyRecipe): RenderArtOptions {
  if (recipe.version !== 2 || !recipe.steps)
    throw refusal(422, 'An export needs a recipe with steps.');
  const { steps, motion, seed, aspect, outputs } = recipe;
  for (const { effect, options = {} } of steps) {
    const named = Object.keys(options).find(
      (name) => effectSchemas[effect].options[name].format === 'file',
    );
    if (named) throw refusal(422, `An export cannot have ${named}. Save the recipe, and build it.`);
  }
  const { widths: [width] = [], ...output } = outputs[0];
  return {
    steps,
    motion,
    seed,
    ...output,
    width,
    height: aspect && width && Math.round(width / aspect),
  };
}

type Render = (
  source: Uint8Array | null,
  watch: Pick<RenderArtOptions, 'signal' | 'onFrame'>,
) => Promise<Uint8Array>;

function renderOf(recipe: AnyRecipe): Render {
  if (recipe.version === 2 && recipe.write) {
    const { text, ...look } = recipe.write;
    const format = recipe.outputs[0].format as RenderHandwritingOptions['format'];
    return (font, watch) =>
      renderHandwriting(text, { ...look, ...watch, format, font: font ?? new Uint8Array() });
  }
  const options = optionsOf(recipe);
  return (source, watch) => renderArt(source, { ...options, ...watch });
}

/** Renders a file that moves, and tells of each frame. It stops when the page does. Nothing is stored. */
export function exportRoutes(): Hono {
  const onError = (): Promise<never> =>
    Promise.reject(
      refusal(413, `A source may be at most ${MAX_EXPORTED_BYTES / 1e6} MB. Use limner render.`),
    );
  return new Hono().post(
    '/',
    bodyLimit({ maxSize: MAX_EXPORTED_BYTES, onError }),
    async (context) => {
      const form = await context.req.formData().catch(() => undefined);
      const [text, source] = [form?.get('recipe'), form?.get('source')];
      if (typeof text !== 'string') throw refusal(400, 'The body must be a form with a recipe.');
      const render = renderOf(parseRecipe<AnyRecipe>(text));
      const input = source instanceof File ? new Uint8Array(await source.arrayBuffer()) : null;

      context.header('Content-Type', 'application/octet-stream');
      return stream(context, async (reply) => {
        const left = new AbortController();
        reply.onAbort(() => left.abort());
        const tell = (news: ExportNews): Promise<unknown> => reply.writeln(JSON.stringify(news));
        try {
          const onFrame = (done: number, total: number): void => void tell({ done, total });
          const file = await render(input, { signal: left.signal, onFrame });
          await tell({ bytes: file.length });
          await reply.write(file);
        } catch (error) {
          await tell({ message: messageOf(error) });
        }
      });
    },
  );
}
