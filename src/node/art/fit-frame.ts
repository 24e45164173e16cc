import { mix, type Rgba } from '../../core/color.js';
import type { Frame } from '../../pipeline/frame.js';

/** Lays `frame` in the middle of `output`, which crops it or leaves a transparent margin. */
export function centerIn(frame: Frame, output: Frame): Frame {
  const [width, height] = [
    Math.min(frame.width, output.width),
    Math.min(frame.height, output.height),
  ];
  const corner = (whole: Frame): number =>
    ((whole.height - height) >> 1) * whole.width + ((whole.width - width) >> 1);
  output.pixels.fill(0);
  for (let y = 0; y < height; y++) {
    const from = corner(frame) + y * frame.width;
    output.pixels.set(frame.pixels.subarray(from, from + width), corner(output) + y * output.width);
  }
  return output;
}

/** Puts a colour behind a frame. */
export function layOnColor({ pixels }: Frame, color: Rgba): void {
  if (!(color >>> 24)) return;
  for (let at = 0; at < pixels.length; at++) {
    const alpha = pixels[at] >>> 24;
    if (alpha < 255) pixels[at] = alpha ? mix(color, pixels[at] | 0xff000000, alpha / 255) : color;
  }
}
