import { mix } from '../../core/color.js';
import {
  type Animation,
  type AnimationFrame,
  gifTableLength,
  timingOf,
} from '../../core/picture/animation.js';
import { damaged } from '../../core/picture/file-checks.js';
import type { Picture } from '../../core/picture/picture.js';
import { createFrame, isSameSize, type Size } from '../../pipeline/frame.js';
import { checkFrameCount, frameAt } from '../../pipeline/timeline.js';
import { checkedHeader } from '../picture/decode.js';
import { SCOPE } from '../scope.js';
import { fromPicture, loadSharp, toPicture } from '../sharp.js';
import { checkFrameSize, type Clip, type ClipReader } from './clip.js';
import { HAS_ALPHA, littleEndian, webpFile } from './riff.js';

/**
 * One frame as a file of its own. Given the whole file, sharp either holds every frame at once, or
 * decodes all the earlier ones again for each.
 */
function frameFile(
  file: Uint8Array,
  { format }: Animation,
  { width, height, parts }: AnimationFrame,
): Buffer {
  if (format === 'webp') return webpFile(HAS_ALPHA, width, height, ...parts);
  const [control, image] = parts;
  return Buffer.concat([
    Buffer.from('GIF89a'),
    littleEndian([width, 2], [height, 2]),
    file.subarray(10, 13 + gifTableLength(file[10])),
    control,
    // The image moves to the corner, and the trailer follows it.
    Buffer.of(image[0], 0, 0, 0, 0),
    image.subarray(5),
    Buffer.from(';'),
  ]);
}

/** Calls `visit` with the places, in the whole and in the frame, of each of the frame's rows that shows. */
function eachRow(
  whole: Size,
  { left, top, width, height }: AnimationFrame,
  visit: (at: number, from: number, length: number) => void,
): void {
  const length = Math.min(width, whole.width - left);
  for (let y = 0; length > 0 && y < Math.min(height, whole.height - top); y++)
    visit((top + y) * whole.width + left, y * width, length);
}

function layOver(whole: Picture, frame: AnimationFrame, { pixels }: Picture): void {
  eachRow(whole, frame, (start, from, length) => {
    for (let at = start; at < start + length; at++) {
      const pixel = pixels[from + at - start];
      const alpha = pixel >>> 24;
      if (alpha === 255 || !frame.blends) whole.pixels[at] = pixel;
      else if (alpha) whole.pixels[at] = mix(whole.pixels[at], pixel | 0xff000000, alpha / 255);
    }
  });
}

/** Opens an animated GIF or WebP. Its frames are put together one at a time, as a browser does it. */
export function openAnimation(file: Uint8Array, animation: Animation, name: string): Clip {
  const { width, height } = checkedHeader(file, name);
  const { frames, isComplete } = animation;
  if (!isComplete) throw damaged(SCOPE, name);
  for (const size of [{ width, height }, ...frames]) checkFrameSize(name, size);
  checkFrameCount(name, frames.length);
  const timing = timingOf(animation);

  function open(size: Size): ClipReader {
    const whole = createFrame({ width, height });
    let before: Int32Array | undefined;
    let shown = -1;
    let result: Picture = whole;

    async function advance(): Promise<void> {
      const [last, frame] = [frames[shown], frames[++shown]];
      if (!last) whole.pixels.fill(0);
      else if (last.disposal === 'restore') whole.pixels.set(before as Int32Array);
      else if (last.disposal === 'clear')
        eachRow(whole, last, (at, _, length) => whole.pixels.fill(0, at, at + length));
      if (frame.disposal === 'restore')
        (before ??= new Int32Array(whole.pixels.length)).set(whole.pixels);
      if (!frame.width || !frame.height) return;
      const image = loadSharp()(frameFile(file, animation, frame), { failOn: 'error' });
      const part = await toPicture(image).catch((cause: unknown) =>
        Promise.reject(Object.assign(damaged(SCOPE, name), { cause })),
      );
      layOver(whole, frame, part);
    }

    return {
      async at(ms) {
        const wanted = frameAt(timing.starts, ms);
        if (wanted === shown) return result;
        if (wanted < shown) shown = -1;
        while (shown < wanted) await advance();
        if (!isSameSize(whole, size))
          result = await toPicture(
            fromPicture(whole).resize(size.width, size.height, { fit: 'fill' }),
          );
        return result;
      },
    };
  }
  return { width, height, timing, open };
}
