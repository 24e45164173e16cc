import type { Context2D, ContextFactory } from '../../core/canvas.js';
import { toHex } from '../../core/color.js';
import type { Seed } from '../../core/random.js';
import type { Size } from '../../pipeline/frame.js';
import { ASPECT, type Cloud, layOutSky, unitOf } from './layout.js';
import type { SkyOptions } from './options.js';
import { paintCloud } from './paint.js';
import type { Palette } from './palette.js';

/** A painted cloud, and its box at the first moment, in px. */
export interface PlacedCloud extends Size {
  cloud: Cloud;
  bitmap: Context2D['canvas'];
  x: number;
  y: number;
}

/** Past these widths a bitmap gains no detail. An SVG holds its bitmaps, so it keeps them smaller. */
export const MAX_BITMAP_WIDTH = { raster: 1536, svg: 768 };

/** Paints each cloud of a sky that has the size `sky`, the farthest first. */
export function placeClouds(
  createContext: ContextFactory,
  options: SkyOptions & { seed: Seed },
  palette: Palette,
  sky: Size,
  maxBitmapWidth: number,
): PlacedCloud[] {
  return layOutSky(options, options.seed).map((cloud) => {
    const width = cloud.size * unitOf(sky.width, sky.height);
    const bitmapWidth = Math.min(maxBitmapWidth, Math.ceil(width) + 16);
    const context = createContext(bitmapWidth, Math.round(bitmapWidth * ASPECT));
    const image = context.createImageData(bitmapWidth, context.canvas.height);
    Array.from(paintCloud(cloud, palette, image));
    context.putImageData(image, 0, 0);
    return {
      cloud,
      bitmap: context.canvas,
      x: cloud.phase * (sky.width + width) - width,
      y: cloud.y * sky.height - (width * ASPECT) / 2,
      width,
      height: width * ASPECT,
    };
  });
}

export function gradientStops({ background }: Palette): [offset: number, color: string][] {
  return background.map((color, index) => [index / (background.length - 1 || 1), toHex(color)]);
}

/** Fills the canvas with the sky's gradient, if it has one. */
export function drawGradient(context: Context2D, palette: Palette): void {
  const { width, height } = context.canvas;
  const stops = gradientStops(palette);
  if (!stops.length) return;
  const gradient = context.createLinearGradient(0, 0, 0, height);
  for (const stop of stops) gradient.addColorStop(...stop);
  context.fillStyle = stops[1] ? gradient : stops[0][1];
  context.fillRect(0, 0, width, height);
}

export function drawClouds(context: Context2D, placed: PlacedCloud[]): void {
  for (const box of placed) context.drawImage(box.bitmap, box.x, box.y, box.width, box.height);
}
