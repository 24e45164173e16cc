import type { Canvas } from '@napi-rs/canvas';
import { toHex } from '../../core/color.js';
import { applyOptions, choiceRule, numberRule, type Rules } from '../../core/options.js';
import { checkSize } from '../../core/picture/picture.js';
import { ASPECT, type Cloud, layOutSky, unitOf } from '../../effects/clouds/layout.js';
import { SCOPE, type SkyOptions, skyRules } from '../../effects/clouds/options.js';
import { paintCloud } from '../../effects/clouds/paint.js';
import { type Palette, readPalette } from '../../effects/clouds/palette.js';
import { type Backend, contextFactory, loadBackend } from '../backend.js';
import { checkEncodable, encodeRaster, RASTER_FORMATS, type RasterFormat } from '../raster.js';
import { type PlacedCloud, skyToSVG } from './svg.js';

export const CLOUD_FORMATS = [...RASTER_FORMATS, 'svg'] as const;

export const SKY_SIZE = { width: 1280, height: 720 };

export interface RenderCloudsOptions extends SkyOptions {
  /** In px, from 1 to 16000. Default 1280. */
  width?: number;
  /** In px, from 1 to 16000. Default 720. */
  height?: number;
  /** An SVG drifts; the others show the first moment. Default `png`. */
  format?: (typeof CLOUD_FORMATS)[number];
}

export const renderRules: Rules<RenderCloudsOptions> = {
  ...skyRules,
  width: numberRule(1, 16000, 'integer'),
  height: numberRule(1, 16000, 'integer'),
  format: choiceRule(CLOUD_FORMATS),
};

/** Past these widths a bitmap gains no detail. An SVG holds its bitmaps, so it keeps them smaller. */
const MAX_BITMAP_WIDTH = { raster: 1536, svg: 768 };

function bake(backend: Backend, cloud: Cloud, palette: Palette, width: number): Canvas {
  const canvas = backend.createCanvas(width, Math.round(width * ASPECT));
  const context = canvas.getContext('2d');
  const image = context.createImageData(canvas.width, canvas.height);
  Array.from(paintCloud(cloud, palette, image as unknown as ImageData));
  context.putImageData(image, 0, 0);
  return canvas;
}

/** The sky on a canvas or, if the format is SVG, as the text of the file. */
export async function paintSky(given: RenderCloudsOptions): Promise<Canvas | string> {
  const options = applyOptions(SCOPE, renderRules, given);
  const { width = SKY_SIZE.width, height = SKY_SIZE.height, format = 'png', seed = 0 } = options;
  checkSize(SCOPE, 'the output', width, height);
  checkEncodable(SCOPE, format, { width, height });
  const backend = await loadBackend();
  const palette = readPalette(contextFactory(backend)(1, 1), options.sky);
  const maxWidth = MAX_BITMAP_WIDTH[format === 'svg' ? 'svg' : 'raster'];

  const placed = layOutSky(options, seed).map((cloud): PlacedCloud => {
    const across = cloud.size * unitOf(width, height);
    return {
      cloud,
      bitmap: bake(backend, cloud, palette, Math.min(maxWidth, Math.ceil(across) + 16)),
      x: cloud.phase * (width + across) - across,
      y: cloud.y * height - (across * ASPECT) / 2,
      width: across,
      height: across * ASPECT,
    };
  });
  const stops = palette.background.map((color, index, { length }): [number, string] => [
    index / (length - 1 || 1),
    toHex(color),
  ]);
  if (format === 'svg') return `${skyToSVG({ ...options, width, height }, stops, placed)}\n`;

  const canvas = backend.createCanvas(width, height);
  const context = canvas.getContext('2d');
  if (stops.length) {
    const gradient = context.createLinearGradient(0, 0, 0, height);
    for (const stop of stops) gradient.addColorStop(...stop);
    context.fillStyle = stops[1] ? gradient : stops[0][1];
    context.fillRect(0, 0, width, height);
  }
  for (const box of placed) context.drawImage(box.bitmap, box.x, box.y, box.width, box.height);
  return canvas;
}

/** Renders the sky that `clouds()` starts with, and returns the content of the file. The seed defaults to 0. */
export async function renderClouds(
  options: RenderCloudsOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const sky = await paintSky(options);
  return typeof sky === 'string'
    ? Buffer.from(sky)
    : encodeRaster(sky, (options.format ?? 'png') as RasterFormat);
}
