import { gunzipSync } from 'node:zlib';
import { LimnerError } from '../core/errors.js';
import { exactSvgSize } from '../svg/geometry/root-size.js';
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

interface Size {
  width: number;
  height: number;
}

/** The size in whole px of an SVG that we wrote, whose root comes first and has its values in double quotes. */
export function svgSize(markup: string): Size {
  const root = markup.slice(0, markup.indexOf('>'));
  const { width, height } = exactSvgSize(
    (name) => new RegExp(` ${name}="([^"]*)"`).exec(root)?.[1],
  );
  const whole = (length: number): number => Math.max(1, Math.round(length));
  return { width: whole(width), height: whole(height) };
}
