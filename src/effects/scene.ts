import { luma } from '../core/color.js';
import type { PaintContext } from '../pipeline/effect.js';
import type { Frame } from '../pipeline/frame.js';

/** A frame is sampled at this many places each way. */
const SIDE = 24;
/** A sample has drifted, or been cut away, if its luma has changed by this much. */
const [DRIFTED, CUT] = [10, 24];

export interface Scene {
  /** Goes up when most of the picture has changed, at once or little by little. */
  number: number;
  /** Whether it has changed at once, in this frame. */
  isCut: boolean;
}

function sample({ width, height, pixels }: Frame): Uint8Array {
  return new Uint8Array(SIDE * SIDE).map((_, at) => {
    const x = Math.floor((((at % SIDE) + 0.5) * width) / SIDE);
    const pixel = pixels[Math.floor(((Math.floor(at / SIDE) + 0.5) * height) / SIDE) * width + x];
    return (luma(pixel) * (pixel >>> 24)) / 255;
  });
}

/**
 * Follows the scenes of a film. What is measured from a whole frame, such as its levels, is kept
 * for a scene, so that one thing that moves does not change the look of all that stands still.
 */
export function followScene(frame: Frame, { keep }: PaintContext<unknown>): Scene {
  const now = sample(frame);
  const seen = keep('scene', 0, () => ({ number: 0, first: now, previous: now }));
  const differsFrom = (other: Uint8Array, least: number): boolean =>
    now.filter((tone, at) => Math.abs(tone - other[at]) > least).length > now.length / 2;
  // A frame of one tone, as at the start of a fade, says nothing of what is to come.
  const isFlat = (tones: Uint8Array): boolean => Math.max(...tones) - Math.min(...tones) < CUT;
  const isCut = differsFrom(seen.previous, CUT) || (isFlat(seen.first) && !isFlat(now));
  if (isCut || differsFrom(seen.first, DRIFTED))
    Object.assign(seen, { number: seen.number + 1, first: now });
  seen.previous = now;
  return { number: seen.number, isCut };
}
