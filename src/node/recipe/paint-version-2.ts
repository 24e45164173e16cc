import { stripVTControlCharacters } from 'node:util';
import { chooseArt } from '../../art/choose-steps.js';
import { formats } from '../../pipeline/formats.js';
import type { Size } from '../../pipeline/frame.js';
import { renderArtFile } from '../art/art-file.js';
import { openArt } from '../art/open-art.js';
import { openSource } from '../film/open-source.js';
import type { Writing } from '../handwriting/open-writing.js';
import type { RenderedFile } from './paint.js';
import type { ArtRecipe } from './recipe.js';
import { activeSteps, motionOf } from './version-2.js';

/** In characters across, and lines. */
function textSize(data: Uint8Array): Size {
  const lines = stripVTControlCharacters(new TextDecoder().decode(data)).split('\n').slice(0, -1);
  return {
    width: lines.reduce((most, line) => Math.max(most, [...line].length), 1),
    height: lines.length,
  };
}

async function openWritingOf(
  { source = '', write }: ArtRecipe,
  bytes: Uint8Array,
): Promise<Writing | undefined> {
  if (!write) return undefined;
  const { text, ...look } = write;
  return (await import('../handwriting/open-writing.js')).openWriting(
    text,
    [{ name: source, bytes }],
    look,
  );
}

/** Each width is painted at that width, so a file has the pixels that `limner render` gives. */
export async function paintVersion2(
  recipe: ArtRecipe,
  content: Uint8Array,
): Promise<RenderedFile[]> {
  const { source: name, aspect, seed, alt, draw } = recipe;
  const art = await chooseArt({ steps: activeSteps(recipe), motion: motionOf(recipe) });
  const writing = await openWritingOf(recipe, content);
  const source = openArt(
    writing ??
      (name === undefined ? aspect : await openSource(content, name, draw && { ...draw, seed })),
    seed,
  );
  const files = new Map<string, RenderedFile>();

  try {
    for (const { widths, ...output } of recipe.outputs) {
      const { format, atMs } = output;
      for (const width of widths?.toSorted((a, b) => a - b) ?? [undefined]) {
        // One frame must not take the name of the whole, which may have the same format.
        const suffix = `${width ? `@${width}w` : ''}${atMs === undefined ? '' : `.${atMs}ms`}.${format}`;
        if (files.has(suffix)) continue;
        const { data, ...painted } =
          writing && format === 'svg' && art.steps.length === 0
            ? {
                width: writing.width,
                height: writing.height,
                data: Buffer.from(`${writing.toSvg({ alt })}\n`),
              }
            : await renderArtFile(source, art, { ...output, width, alt });
        const size =
          formats[format].needs === 'toText'
            ? { ...textSize(data), ...(width && { width }) }
            : painted;
        files.set(suffix, { suffix, format, ...size, data });
      }
    }
  } finally {
    await source.clip?.close?.();
  }
  return [...files.values()];
}
