import type { PenPath, PenPoint } from './strokes/pace.js';
import type { WordImage } from './word.js';

/** When each pixel of a word's image gets its ink, as a share of the word's time. */
export interface InkTimes {
  times: Float32Array;
  /** How much of a pixel the pen's rim covers before that, from 0 to 255, and when. It smooths a stroke's edge across another. */
  rimShares: Uint8Array;
  rimTimes: Float32Array;
  /** The pixels that have ink. */
  inked: Int32Array;
}

/** Ink just beside the pen's path, where the traced line is a little off. */
interface Fringe {
  /** In pixels. */
  width: number;
  times: Float32Array;
  /** A pen that comes by this much later is on another stroke. That one gets the fringe, which would stand out of the first as a spike. */
  gap: number;
}

/** A pen's reach is at least this, in pixels, so that it misses no pixel of a hairline. */
const LEAST_RADIUS = 0.6;
/** In em. */
const FRINGE_WIDTH = 0.014;
const FRINGE_GAP = 0.3;

/** Times the pixels that a round pen covers on its way from one point to the next, or as it lands if they are the same. */
function sweep(
  ink: InkTimes,
  fringe: Fringe,
  image: ImageData,
  from: PenPoint,
  to: PenPoint,
): void {
  const { times, rimShares, rimTimes } = ink;
  const { data, width, height } = image;
  const length = Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
  const dx = length ? (to.x - from.x) / length : 0;
  const dy = length ? (to.y - from.y) / length : 0;
  const reach = Math.max(from.radius, to.radius) + fringe.width;
  const left = Math.max(0, Math.floor(Math.min(from.x, to.x) - reach));
  const right = Math.min(width - 1, Math.max(from.x, to.x) + reach);
  const bottom = Math.min(height - 1, Math.max(from.y, to.y) + reach);
  for (let row = Math.max(0, Math.floor(Math.min(from.y, to.y) - reach)); row <= bottom; row++) {
    for (let column = left, at = row * width + left; column <= right; column++, at++) {
      if (times[at] !== Infinity || data[at * 4 + 3] === 0) continue;
      const x = column + 0.5 - from.x;
      const y = row + 0.5 - from.y;
      const along = x * dx + y * dy;
      const aside = Math.max(0, x * x + y * y - along * along);
      const nearest = Math.max(0, Math.min(length, along));
      const distance = Math.sqrt(aside + (along - nearest) ** 2);
      const radius = from.radius + (length && ((to.radius - from.radius) * nearest) / length);
      if (distance > radius + fringe.width) continue;
      // The pen's rim reaches a pixel half a chord before its middle is level with it.
      const halfChord = Math.sqrt(Math.max(0, radius * radius - aside));
      const share = length ? (along - halfChord) / length : distance / radius;
      const time = from.time + (to.time - from.time) * Math.max(0, Math.min(1, share));
      const covered = 255 * (radius + 0.5 - distance);
      if (covered >= data[at * 4 + 3]) times[at] = time;
      else if (
        covered > rimShares[at] &&
        !(rimShares[at] > 0 && time - rimTimes[at] > fringe.gap)
      ) {
        rimShares[at] = covered;
        rimTimes[at] = time;
      }
      // Ahead of the pen, the fringe waits until the pen is level with it.
      if (time - fringe.times[at] > fringe.gap || along > length) fringe.times[at] = time;
    }
  }
}

/** Ink that the pen misses, such as a serif or a corner, spreads from the nearest pixel that it covers, at the pen's own speed. */
function spread({ times, inked }: InkTimes, { data, width }: ImageData, pace: number): void {
  const steps = [-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1];
  const sources = new Int32Array(times.length);
  const queue = new Int32Array(inked.length);
  let count = 0;
  for (let index = 0; index < inked.length; index++) {
    const at = inked[index];
    if (times[at] !== Infinity) sources[at] = queue[count++] = at;
  }
  for (let head = 0; head < count; head++) {
    const source = sources[queue[head]];
    for (let side = 0; side < steps.length; side++) {
      const at = queue[head] + steps[side];
      if (times[at] !== Infinity || data[at * 4 + 3] === 0) continue;
      const across = (at % width) - (source % width);
      const down = Math.floor(at / width) - Math.floor(source / width);
      times[at] = times[source] + Math.sqrt(across * across + down * down) * pace;
      sources[at] = source;
      queue[count++] = at;
    }
  }
}

function findInked({ data }: ImageData): Int32Array {
  const inked: number[] = [];
  for (let at = 3; at < data.length; at += 4) if (data[at] > 0) inked.push(at >> 2);
  return Int32Array.from(inked);
}

/**
 * Gives each pixel the time at which the pen first covers it. A pixel belongs to a stroke only
 * within that stroke's own width, so a line that is crossed later shows nothing of the other.
 */
export function timeInk(word: WordImage, { strokes, pace, size }: PenPath): InkTimes {
  const { image, originX, originY, scale } = word;
  const count = image.width * image.height;
  const ink = {
    times: new Float32Array(count).fill(Infinity),
    inked: findInked(image),
    rimShares: new Uint8Array(count),
    rimTimes: new Float32Array(count),
  };
  const fringe = {
    width: 0.5 + FRINGE_WIDTH * size * scale,
    times: new Float32Array(count).fill(-Infinity),
    gap: FRINGE_GAP * size * pace,
  };

  for (const { landing, points } of strokes) {
    const placed = points.map(({ x, y, radius, time }) => ({
      x: originX + x * scale,
      y: originY + y * scale,
      radius: Math.max(LEAST_RADIUS, radius * scale),
      time,
    }));
    sweep(ink, fringe, image, { ...placed[0], time: landing }, placed[0]);
    for (let index = 2; index <= placed.length; index += 2) {
      sweep(ink, fringe, image, placed[index - 2], placed[Math.min(index, placed.length - 1)]);
    }
  }
  for (const at of ink.inked) {
    if (ink.times[at] === Infinity && fringe.times[at] >= 0) ink.times[at] = fringe.times[at];
  }
  spread(ink, image, pace / scale);
  return ink;
}
