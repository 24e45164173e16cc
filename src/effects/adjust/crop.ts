import { clamp } from '../../core/clamp.js';
import type { Frame, Size } from '../../pipeline/frame.js';
import type { AdjustOptions } from './options.js';

/** The size of the whole picture, at the scale where its crop has the size `output`. */
export function uncroppedSize({ aspect }: AdjustOptions, output: Size, inputAspect: number): Size {
  if (!aspect) return output;
  return {
    width: Math.round(output.width * Math.max(1, inputAspect / aspect)),
    height: Math.round(output.height * Math.max(1, aspect / inputAspect)),
  };
}

/** Copies the part of `frame` that has the size of `output`, and is centred as near the focus as can be. */
export function crop(frame: Frame, output: Frame, { focusX, focusY }: AdjustOptions): void {
  const start = (whole: number, kept: number, focus: number): number =>
    Math.round(clamp(focus * whole - kept / 2, 0, whole - kept));
  const left = start(frame.width, output.width, focusX);
  const top = start(frame.height, output.height, focusY);
  for (let y = 0; y < output.height; y++) {
    const from = (top + y) * frame.width + left;
    output.pixels.set(frame.pixels.subarray(from, from + output.width), y * output.width);
  }
}
