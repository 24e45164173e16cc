import type { Frame, Size } from '../../pipeline/frame.js';
import type { Timeline } from '../../pipeline/timeline.js';
import type { Sound } from './clip.js';

/** A file to write, frame by frame. */
export interface MovingFile extends Size {
  /** Of a file that does not exist yet. */
  path: string;
  timeline: Pick<Timeline, 'starts' | 'durationMs' | 'plays'>;
  /** From 1 to 100. */
  quality: number | undefined;
  sound: (Sound & { /** How long it lasts, in ms. */ durationMs: number }) | undefined;
}

export interface FrameWriter {
  /** Takes each frame of the timeline in turn. The frame may be painted over once this has resolved. */
  add(frame: Frame, index: number): Promise<void>;
  finish(): Promise<void>;
  /** Lets go of the file, finished or not. */
  close(): Promise<void>;
}

export interface Box extends Size {
  left: number;
  top: number;
}

/** The box round all the pixels of a picture for which `isIn` holds, if there are any. */
export function boxOf({ width, height }: Size, isIn: (at: number) => boolean): Box | undefined {
  let [left, right, top, bottom] = [width, -1, -1, -1];
  for (let y = 0; y < height; y++) {
    let first = 0;
    while (first < width && !isIn(y * width + first)) first++;
    if (first === width) continue;
    let last = width - 1;
    while (last > Math.max(first, right) && !isIn(y * width + last)) last--;
    [left, right, bottom] = [Math.min(left, first), Math.max(right, last), y];
    if (top < 0) top = y;
  }
  return top < 0 ? undefined : { left, top, width: right - left + 1, height: bottom - top + 1 };
}

/** A frame in which nothing has changed must still have a pixel. */
export const ONE_PIXEL: Box = { left: 0, top: 0, width: 1, height: 1 };

/** Calls `visit` with where each row of `box` starts in the whole picture, and in the box. */
export function eachRowOf(
  box: Box,
  whole: Size,
  visit: (start: number, own: number) => void,
): void {
  for (let y = 0; y < box.height; y++) visit((box.top + y) * whole.width + box.left, y * box.width);
}

/**
 * For each frame, how many units of `unitMs` it shows for. Rounding does not add up over the frames.
 * One that would show for less than `least` gets 0, and its time goes to the frame before it.
 */
export function delaysIn(
  { starts, durationMs }: MovingFile['timeline'],
  unitMs: number,
  least: number,
): number[] {
  const delays = starts.map(() => 0);
  let kept = 0;
  const sinceKept = (ms: number): number =>
    Math.round(ms / unitMs) - Math.round(starts[kept] / unitMs);
  starts.forEach((start, index) => {
    if (sinceKept(start) < least) return;
    delays[kept] = sinceKept(start);
    kept = index;
  });
  delays[kept] = Math.max(least, sinceKept(durationMs));
  return delays;
}
