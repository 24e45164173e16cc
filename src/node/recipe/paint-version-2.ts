import { stripVTControlCharacters } from 'node:util';
import { chooseSteps } from '../../art/choose-steps.js';
import { formats } from '../../pipeline/formats.js';
import type { Size } from '../../pipeline/frame.js';
import { openArt } from '../art/open-art.js';
import { openPicture } from '../picture/decode.js';
import type { RenderedFile } from './paint.js';
import type { ArtRecipe } from './recipe.js';
import { activeSteps } from './version-2.js';

/** In characters across, and lines. */
function textSize(data: Uint8Array): Size {
  const lines = stripVTControlCharacters(new TextDecoder().decode(data)).split('\n').slice(0, -1);
  return {
    width: lines.reduce((most, line) => Math.max(most, [...line].length), 1),
    height: lines.length,
  };
}

/** Each width is painted at that width, so a file has the pixels that `limner render` gives. */
export async function paintVersion2(
  recipe: ArtRecipe,
  content: Uint8Array,
): Promise<RenderedFile[]> {
  const { source, aspect, seed, alt } = recipe;
  const steps = await chooseSteps({ steps: activeSteps(recipe) });
  const art = openArt(source === undefined ? aspect : await openPicture(content, source), seed);
  const files = new Map<string, RenderedFile>();

  for (const { format, widths, quality } of recipe.outputs) {
    for (const width of widths?.toSorted((a, b) => a - b) ?? [undefined]) {
      const suffix = `${width ? `@${width}w` : ''}.${format}`;
      if (files.has(suffix)) continue;
      const { data, ...painted } = await art.render(steps, { format, width, quality, alt });
      const size = formats[format].needs === 'toText' ? textSize(data) : painted;
      files.set(suffix, { suffix, format, ...size, ...(width && { width }), data });
    }
  }
  return [...files.values()];
}
