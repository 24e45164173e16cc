import type { Canvas } from '@napi-rs/canvas';
import { applyOptions, choiceRule, type Rules } from '../../core/options.js';
import { bakeRoll } from '../../effects/rolls/bake.js';
import {
  DEFAULT_ROLLS,
  type RollImageOptions,
  type RollStackOptions,
  rules,
  SCOPE,
  stackRules,
} from '../../effects/rolls/options.js';
import { type RolledStyle, rollPass } from '../../effects/rolls/stack.js';
import { contextFactory, loadBackend } from '../backend.js';
import { readInput } from '../files.js';
import { decodePicture } from '../picture/decode.js';
import { inputName, type PictureInput } from '../picture/input.js';
import { checkEncodable, encodeRaster, RASTER_FORMATS, type RasterFormat } from '../raster.js';

export interface RenderRollOptions extends RollStackOptions, Pick<RollImageOptions, 'rolls'> {
  /** Default: `png`, or what the output file's extension says. */
  format?: RasterFormat;
}

export const renderRules: Rules<RenderRollOptions> = {
  ...stackRules,
  rolls: rules.rolls,
  format: choiceRule(RASTER_FORMATS),
};

/** Decodes a photo once, and returns a function that paints any roll of it. */
export async function openPhoto(
  input: PictureInput,
  format: RasterFormat,
  name = inputName(SCOPE, input),
): Promise<(style: RolledStyle) => Promise<Canvas>> {
  const backend = await loadBackend();
  const bytes = input instanceof Uint8Array ? input : await readInput(name);
  const { width, height, pixels } = await decodePicture(bytes, name);
  checkEncodable(SCOPE, format, { width, height });
  const createContext = contextFactory(backend);
  const photo = createContext(width, height);
  const data = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  photo.putImageData(new backend.ImageData(data, width, height) as unknown as ImageData, 0, 0);
  return (style) =>
    Promise.resolve(bakeRoll(createContext, photo, style).canvas as unknown as Canvas);
}

/** Renders the first roll of `seed`, by default 0, and returns the content of the file. */
export async function renderRoll(
  input: PictureInput,
  given: RenderRollOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const options = applyOptions(SCOPE, renderRules, given);
  const { rolls = DEFAULT_ROLLS, seed = 0, format = 'png' } = options;
  const [style] = rollPass(rolls, options, seed);
  const paint = await openPhoto(input, format);
  return encodeRaster(await paint(style), format);
}
