import { mix, type Rgba } from '../../core/color.js';
import { createRandom } from '../../core/random.js';
import type { PaintContext } from '../../pipeline/effect.js';
import type { Frame } from '../../pipeline/frame.js';
import { createGrain } from '../grain.js';
import { createSimplex } from '../simplex.js';
import { type Artwork, type Colors, keptArtwork } from './artwork.js';
import { finishedInk, playableInk } from './ink-layer.js';
import type { StrokesOptions } from './options.js';
import { progressAt } from './progress.js';
import { DENSITY_UNIT, MAX_DENSITY } from './rasterize.js';
import { createWashLayer } from './wash-layer.js';

/** How much more of a pencil's lead the high points of the paper catch. */
const PENCIL_GRAIN = 0.85;

/** `over`, of which `share` 256ths show, laid on `under`. */
function blend(under: Rgba, over: Rgba, share: number): Rgba {
  if (under >>> 24 !== 255) return mix(under, over, share / 256);
  const rest = 256 - share;
  const redAndBlue = ((under & 0xff00ff) * rest + (over & 0xff00ff) * share + 0x800080) >>> 8;
  const green = ((under & 0xff00) * rest + (over & 0xff00) * share + 0x8000) >>> 8;
  return (redAndBlue & 0xff00ff) | (green & 0xff00) | 0xff000000;
}

/** Gives the pixels at any progress. They are its own, and change with the next call. */
function createPicture(
  artwork: Artwork,
  isGrainy: boolean,
  isPlayed: boolean,
  context: PaintContext<Colors>,
): (progress: number) => Int32Array {
  const { paper, color } = context.prepared;
  const tooth = createGrain(context, Math.round(artwork.width * 0.9), context.seed);
  const noise = createSimplex(createRandom(context.seed, 'strokes:paint'));
  const ink = (isPlayed ? playableInk : finishedInk)(artwork, context);
  const wash = artwork.washes.length
    ? createWashLayer(artwork, context, { paper, tooth, noise }, isPlayed)
    : undefined;
  const shares = Uint16Array.from({ length: MAX_DENSITY + 1 }, (_, density) =>
    Math.round((256 / 255) * (color >>> 24) * (1 - Math.exp(-density / DENSITY_UNIT))),
  );
  const grain = isGrainy ? PENCIL_GRAIN / 127 : 0;
  const [{ density }, solid] = [ink, color | 0xff000000];
  const pixels = new Int32Array(density.length);

  function update(at: number): void {
    const under = wash ? wash.colors[at] : paper;
    const caught = Math.min(MAX_DENSITY, density[at] * (1 + grain * tooth[at])) | 0;
    pixels[at] = caught ? blend(under, solid, shares[caught]) : under;
  }
  for (let at = 0; at < pixels.length; at++) update(at);
  return (progress) => {
    ink.moveTo(progress, update);
    wash?.moveTo(progress, update);
    return pixels;
  };
}

export function paint(
  frame: Frame,
  options: StrokesOptions,
  context: PaintContext<Colors> & { output: Frame },
): void {
  const { output, prepared, width, height } = context;
  const [drawn, opacity] = progressAt(options.drawn, context);
  const [artwork, key] = keptArtwork(frame, options, context);
  const isGrainy = options.tool === 'pencil' && !options.plotter;
  const isPlayed = drawn < 1 || (context.durationMs > 0 && !context.isFilm);
  const pictureAt = context.keep('picture', [key, prepared, width, height, isPlayed], () =>
    createPicture(artwork, isGrainy, isPlayed, context),
  );
  const pixels = pictureAt(drawn);
  if (opacity === 1) return output.pixels.set(pixels);
  const faded = Math.round(256 * (1 - opacity));
  const isSolid = prepared.paper >>> 24 === 255;
  for (let at = 0; at < pixels.length; at++)
    output.pixels[at] = isSolid
      ? blend(pixels[at], prepared.paper, faded)
      : mix(pixels[at], prepared.paper, 1 - opacity);
}
