import type { Canvas } from '@napi-rs/canvas';
import { applyOptions, choiceRule, numberRule, type Rules } from '../../core/options.js';
import { checkSize } from '../../core/picture/picture.js';
import { SCOPE, type SkyOptions, skyRules } from '../../effects/clouds/options.js';
import { readPalette } from '../../effects/clouds/palette.js';
import {
  drawClouds,
  drawGradient,
  gradientStops,
  MAX_BITMAP_WIDTH,
  placeClouds,
} from '../../effects/clouds/sky.js';
import { skyToSVG } from '../../effects/clouds/svg.js';
import { contextFactory, loadBackend } from '../backend.js';
import { checkEncodable, encodeRaster, RASTER_FORMATS, type RasterFormat } from '../raster.js';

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

/** The sky on a canvas or, if the format is SVG, as the text of the file. */
export async function paintSky(given: RenderCloudsOptions): Promise<Canvas | string> {
  const options = applyOptions(SCOPE, renderRules, given);
  const { width = SKY_SIZE.width, height = SKY_SIZE.height, format = 'png', seed = 0 } = options;
  checkSize(SCOPE, 'the output', width, height);
  checkEncodable(SCOPE, format, { width, height });
  const createContext = contextFactory(await loadBackend());
  const palette = readPalette(createContext(1, 1), options.sky);
  const maxWidth = MAX_BITMAP_WIDTH[format === 'svg' ? 'svg' : 'raster'];
  const placed = placeClouds(
    createContext,
    { ...options, seed },
    palette,
    { width, height },
    maxWidth,
  );
  if (format === 'svg')
    return `${skyToSVG({ ...options, width, height }, gradientStops(palette), placed)}\n`;

  const context = createContext(width, height);
  drawGradient(context, palette);
  drawClouds(context, placed);
  return context.canvas as unknown as Canvas;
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
