import type { Context2D } from '../../core/canvas.js';
import type { PaintContext, Painter } from '../../pipeline/effect.js';
import type { Frame } from '../../pipeline/frame.js';
import { portable } from '../../pipeline/portable.js';
import { toDataURL, writeToCanvas } from '../canvas-frame.js';
import { drawDrifted } from './drift.js';
import type { CloudsStepOptions } from './effect.js';
import type { Palette } from './palette.js';
import {
  drawClouds,
  drawGradient,
  gradientStops,
  MAX_BITMAP_WIDTH,
  placeClouds,
  type PlacedCloud,
} from './sky.js';
import { skyToSVG } from './svg.js';

type Context = PaintContext<Palette>;

function cloudsOf(options: CloudsStepOptions, context: Context, maxWidth: number): PlacedCloud[] {
  const { width, height, seed, prepared, keep, createContext } = context;
  const { count, depth, range, sky, horizon } = options;
  const area = { width, height: height * horizon };
  return keep('clouds', [count, depth, range, sky, area, seed, maxWidth], () =>
    placeClouds(createContext, { ...options, seed }, prepared, area, maxWidth),
  );
}

function keptCanvas(name: string, { width, height, keep, createContext }: Context): Context2D {
  return keep(name, [width, height], () => createContext(width, height));
}

/** The frame on a canvas, unless nothing is in it. */
function photoOf(frame: Frame, context: Context): Context2D['canvas'] | undefined {
  if (!frame.pixels.some((pixel) => pixel >>> 24)) return undefined;
  return writeToCanvas(keptCanvas('photo', context), frame).canvas;
}

export const painter = portable<Painter<CloudsStepOptions, Palette>>(() => ({
  paint(frame, options, context) {
    const { width, height, output, prepared } = context;
    const canvas = keptCanvas('sky', context);
    const photo = photoOf(frame, context);
    canvas.globalAlpha = 1;
    canvas.clearRect(0, 0, width, height);
    drawGradient(canvas, prepared);
    if (photo) canvas.drawImage(photo, 0, 0);
    canvas.globalAlpha = options.opacity;
    const placed = cloudsOf(options, context, MAX_BITMAP_WIDTH.raster);
    if (context.durationMs && options.speed)
      drawDrifted(canvas, keptCanvas('scratch', context), placed, options, context);
    else drawClouds(canvas, placed);
    output.data.set(canvas.getImageData(0, 0, width, height).data);
  },
  toSVG(frame, options, context) {
    const { width, height, seed, prepared, alt } = context;
    const photo = photoOf(frame, context);
    return skyToSVG(
      { ...options, seed, width, height },
      gradientStops(prepared),
      cloudsOf(options, context, MAX_BITMAP_WIDTH.svg),
      { photo: photo && toDataURL(photo), opacity: options.opacity, alt },
    );
  },
}));
