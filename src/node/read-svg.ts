import { gunzipSync } from 'node:zlib';
import { LimnerError } from '../core/errors.js';
import { numbersIn, toPixels } from '../svg/geometry/units.js';
import { isGzip } from '../svg/import/decode.js';
import { checkLimit, MAX_SIZE } from '../svg/import/limits.js';
import { readInput } from './files.js';
import { SCOPE } from './scope.js';

/** The bytes of an SVG, from a path or from a file's content, unzipped if it is an `.svgz`. */
export async function readSvg(input: string | Uint8Array): Promise<Uint8Array> {
  const bytes = typeof input === 'string' ? await readInput(input) : input;
  if (!isGzip(bytes)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_SIZE });
  } catch (cause) {
    if (cause instanceof RangeError) checkLimit(Infinity, MAX_SIZE, 'bytes');
    throw new LimnerError(SCOPE, 'DAMAGED_IMAGE', 'the compressed SVG is damaged or cut short', {
      cause,
    });
  }
}

/** What browsers give an SVG that states no size. */
const DEFAULT_SIZE = [300, 150];

/** The size in px of an SVG that we wrote, whose root comes first and has its values in double quotes. */
export function svgSize(markup: string): { width: number; height: number } {
  const root = markup.slice(0, markup.indexOf('>'));
  const attribute = (name: string): string | undefined =>
    new RegExp(` ${name}="([^"]*)"`).exec(root)?.[1];
  const box = numbersIn(attribute('viewBox')).slice(2, 4);
  const [across, down] = box[0] > 0 && box[1] > 0 ? box : DEFAULT_SIZE;
  const [width, height] = ['width', 'height'].map((side) => toPixels(attribute(side)));
  const whole = (length: number): number => Math.max(1, Math.round(length));
  return {
    width: whole(width || (height * across) / down || across),
    height: whole(height || (width * down) / across || down),
  };
}
