import type { Canvas } from '@napi-rs/canvas';
import type { Picture } from '../../core/picture/picture.js';
import { rollPass } from '../../effects/rolls/stack.js';
import { animateSVG } from '../../motion/draw/export/animate-svg.js';
import { loadRough } from '../../motion/draw/load-rough.js';
import { asLimnerError } from '../attempt.js';
import { freeCanvas, loadBackend } from '../backend.js';
import { paintSky, SKY_SIZE } from '../clouds/render.js';
import { loadRenderer, toDocument } from '../letters/render.js';
import { checkEncodable, encodePlainly, encodeRaster, type RasterFormat } from '../raster.js';
import { readSvg, svgSize } from '../read-svg.js';
import { shrink } from '../resize.js';
import { openPhoto } from '../rolls/render.js';
import { aboutFile } from './load.js';
import type { RenderedFile } from './paint.js';
import { type Recipe, type RecipeEffect, type RecipeOf, SCOPE } from './recipe.js';

/** An effect has what the formats in `effectFields` need. */
interface EffectPainter<Effect extends RecipeEffect> {
  /** Paints at the picture's own size or, if `width` is more and the effect can, at least that wide. */
  raster?(recipe: RecipeOf<Effect>, source: Uint8Array, width: number): Promise<Canvas>;
  /** Paints at its own size with no canvas, which gives the very file of the effect's own function. */
  pixels?(recipe: RecipeOf<Effect>, source: Uint8Array): Promise<Picture>;
  vector?(recipe: RecipeOf<Effect>, source: Uint8Array): Promise<string>;
}

const painters: { [Effect in RecipeEffect]: EffectPainter<Effect> } = {
  letters: {
    async raster({ options, seed, source: name }, source, width) {
      const { renderer } = await loadRenderer(source, { ...options, seed }, name);
      renderer.widenTo(width);
      return renderer.paint('png');
    },
    pixels: async ({ options, seed, source: name }, source) =>
      (await loadRenderer(source, { ...options, seed }, name)).renderer.paintPicture('png'),
    vector: async ({ options, seed, source: name }, source) =>
      `${toDocument(await loadRenderer(source, { ...options, seed, format: 'svg' }, name))}\n`,
  },
  rolls: {
    async raster({ options, seed, source: name }, source) {
      const [style] = rollPass(options.rolls ?? null, options, seed);
      return (await openPhoto(source, 'png', name))(style);
    },
  },
  clouds: {
    async raster({ options, seed }, _, width) {
      const sky = { ...SKY_SIZE, ...(options as object), seed };
      const height = Math.round((sky.height * width) / sky.width);
      return (await paintSky(width > sky.width ? { ...sky, width, height } : sky)) as Canvas;
    },
    vector: async ({ options, seed }) =>
      (await paintSky({ ...options, seed, format: 'svg' })) as string,
  },
  draw: {
    async vector({ options, seed, source: name }, source) {
      if (options.rough) await loadRough();
      try {
        return `${animateSVG(await readSvg(source), { ...options, seed })}\n`;
      } catch (error) {
        // The importer knows a line and a column, but not of which file.
        throw aboutFile(name as string, asLimnerError(error));
      }
    },
  },
};

/** Makes every file of a recipe. An output's sizes all come from one painting, so they show one picture. */
export async function paintVersion1(recipe: Recipe, source: Uint8Array): Promise<RenderedFile[]> {
  const painter = painters[recipe.effect] as Required<EffectPainter<RecipeEffect>>;
  const files = new Map<string, RenderedFile>();
  let painting: { widest: number; canvas: Canvas } | undefined;

  for (const { format, widths } of recipe.outputs) {
    if (format === 'svg') {
      const text = await painter.vector(recipe, source);
      files.set('.svg', { suffix: '.svg', format, ...svgSize(text), data: Buffer.from(text) });
      continue;
    }
    if (!widths && painters[recipe.effect].pixels) {
      const picture = await painter.pixels(recipe, source);
      checkEncodable(SCOPE, format, picture);
      const [{ width, height }, suffix] = [picture, `.${format}`];
      const data = await encodePlainly(picture, format as RasterFormat);
      files.set(suffix, { suffix, format, width, height, data });
      continue;
    }
    const widest = Math.max(0, ...(widths ?? []));
    if (painting?.widest !== widest)
      painting = { widest, canvas: await painter.raster(recipe, source, widest) };
    for (const wanted of widths?.toSorted((a, b) => a - b) ?? [Infinity]) {
      const canvas = shrink(await loadBackend(), painting.canvas, wanted);
      const { width, height } = canvas;
      const suffix = `${widths ? `@${width}w` : ''}.${format}`;
      if (files.has(suffix)) continue;
      checkEncodable(SCOPE, format, canvas);
      files.set(suffix, {
        suffix,
        format,
        width,
        height,
        data: await encodeRaster(canvas, format as RasterFormat),
      });
    }
  }
  if (painting) freeCanvas(painting.canvas);
  return [...files.values()];
}
