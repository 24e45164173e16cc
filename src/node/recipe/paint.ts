import type { Canvas } from '@napi-rs/canvas';
import { rollPass } from '../../effects/rolls/stack.js';
import { animateSVG } from '../../motion/draw/export/animate-svg.js';
import { asLimnerError } from '../attempt.js';
import { freeCanvas, loadBackend } from '../backend.js';
import { paintSky, SKY_SIZE } from '../clouds/render.js';
import { loadRenderer, toDocument } from '../letters/render.js';
import { checkEncodable, encodePlainly, encodeRaster } from '../raster.js';
import { readSvg, svgSize } from '../read-svg.js';
import { shrink } from '../resize.js';
import { openPhoto } from '../rolls/render.js';
import { aboutFile } from './load.js';
import { type Recipe, type RecipeFormat, SCOPE } from './recipe.js';

export interface RecipeJob {
  /** Its `fontFile` is a path that can be opened as it stands. */
  recipe: Recipe;
  /** The content of the source; empty for clouds. */
  source: Uint8Array;
}

export interface RenderedFile {
  /** What follows the recipe's name in the file's: `.png`, or `@640w.webp`. */
  suffix: string;
  format: RecipeFormat;
  width: number;
  height: number;
  data: Uint8Array;
}

/** Paints at the picture's own size or, if `width` is more and the effect can, at least that wide. */
async function paintRaster({ recipe, source }: RecipeJob, width: number): Promise<Canvas> {
  const { seed } = recipe;
  if (recipe.effect === 'letters') {
    const { renderer } = await loadRenderer(source, { ...recipe.options, seed }, recipe.source);
    renderer.widenTo(width);
    return renderer.paint('png');
  }
  if (recipe.effect === 'rolls') {
    const [style] = rollPass(recipe.options.rolls ?? null, recipe.options, seed);
    return (await openPhoto(source, 'png', recipe.source))(style);
  }
  const sky = { ...SKY_SIZE, ...(recipe.options as object), seed };
  const height = Math.round((sky.height * width) / sky.width);
  return (await paintSky(width > sky.width ? { ...sky, width, height } : sky)) as Canvas;
}

async function drawVector({ recipe, source }: RecipeJob): Promise<string> {
  const { seed } = recipe;
  if (recipe.effect === 'draw') {
    try {
      return `${animateSVG(await readSvg(source), { ...recipe.options, seed })}\n`;
    } catch (error) {
      // The importer knows a line and a column, but not of which file.
      throw aboutFile(recipe.source as string, asLimnerError(error));
    }
  }
  const options = { ...recipe.options, seed, format: 'svg' } as const;
  return recipe.effect === 'letters'
    ? `${toDocument(await loadRenderer(source, options, recipe.source))}\n`
    : ((await paintSky(options)) as string);
}

/** Makes every file of a recipe. An output's sizes all come from one painting, so they show one picture. */
export async function paintRecipe(job: RecipeJob): Promise<RenderedFile[]> {
  const files = new Map<string, RenderedFile>();
  let painting: { widest: number; canvas: Canvas } | undefined;

  for (const { format, widths } of job.recipe.outputs) {
    if (format === 'svg') {
      const text = await drawVector(job);
      files.set('.svg', { suffix: '.svg', format, ...svgSize(text), data: Buffer.from(text) });
      continue;
    }
    const { recipe, source } = job;
    // At its own size, letter art needs no canvas, and is the very file that `renderLetters` gives.
    if (recipe.effect === 'letters' && !widths) {
      const options = { ...recipe.options, seed: recipe.seed };
      const { renderer } = await loadRenderer(source, options, recipe.source);
      const picture = renderer.paintPicture('png');
      checkEncodable(SCOPE, format, picture);
      const { width, height } = picture;
      const suffix = `.${format}`;
      files.set(suffix, {
        suffix,
        format,
        width,
        height,
        data: await encodePlainly(picture, format),
      });
      continue;
    }
    const widest = Math.max(0, ...(widths ?? []));
    if (painting?.widest !== widest) painting = { widest, canvas: await paintRaster(job, widest) };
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
        data: await encodeRaster(canvas, format),
      });
    }
  }
  if (painting) freeCanvas(painting.canvas);
  return [...files.values()];
}
