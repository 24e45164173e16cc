import { LimnerError } from '../core/errors.js';
import { playsOf } from '../core/plays.js';
import { definitionOf, isStillStep } from './define-effect.js';
import type { Moment, Step } from './effect.js';
import type { Motion } from './motion.js';
import { rampsIn } from './ramps.js';

export const DEFAULT_MOTION = { durationMs: 3000, fps: 25, loop: true };
/** An hour at 60 frames a second. */
export const MAX_FRAMES = 216_000;

/** When a source that moves shows what. Times are in ms. */
export interface SourceTiming {
  durationMs: number;
  /** When each frame begins. A drawing has none, as it can show any moment. */
  starts?: readonly number[] | undefined;
  /** Infinity is without end. */
  plays: number;
}

/** The frames of one play. A page and a file both go by it, and so show the same ones. */
export interface Timeline extends SourceTiming {
  starts: readonly number[];
  /** What effects are told at a frame. */
  momentOf(frame: number): Moment;
  /** The time in the source that a frame shows. */
  sourceMsOf(frame: number): number;
  /** The frame that stands for the whole in a still. */
  stillFrame: number;
}

export function checkFrameCount(subject: string, count: number): void {
  if (count <= MAX_FRAMES) return;
  const message = `${subject} has ${count} frames; the limit is ${MAX_FRAMES}`;
  throw new LimnerError('motion', 'TOO_LARGE', message);
}

/** Less than any frame lasts, and more than the rounding of a container's times. */
const SLACK_MS = 0.6;

/** The frame that shows at `ms`. */
export function frameAt(starts: readonly number[], ms: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= ms + SLACK_MS) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The rate is kept exactly, so the length becomes that of a whole number of frames. */
function evenFrames(durationMs: number, fps: number): [starts: number[], durationMs: number] {
  const count = Math.max(1, Math.round((durationMs * fps) / 1000));
  checkFrameCount('the motion', count);
  return [Array.from({ length: count }, (_, frame) => (frame * 1000) / fps), (count * 1000) / fps];
}

/** A source's own frames, cut off or repeated to fill `durationMs`. */
function ownStarts(own: readonly number[], ownMs: number, durationMs: number): number[] {
  checkFrameCount('the motion', Math.floor(own.length * (durationMs / ownMs)));
  return Array.from({ length: Math.ceil(durationMs / ownMs) }, (_, round) =>
    own.map((start) => start + round * ownMs),
  )
    .flat()
    .filter((start) => !start || start < durationMs - SLACK_MS);
}

/** Ramps have arrived at the end or, if they go there and back, in the middle. */
function defaultStillAt(steps: readonly Step[], isDrawing: boolean): number {
  const ramps = rampsIn(steps);
  if (ramps.some(({ alternate }) => alternate)) return 0.5;
  return ramps.length || isDrawing ? 1 : 0;
}

/** What the last effect that moves, and has a motion of its own, asks for. */
function effectMotion(steps: readonly Step[]): Motion | undefined {
  const step = steps.findLast((own) => definitionOf(own)?.motion && !isStillStep(own));
  return step && definitionOf(step)?.motion;
}

/**
 * `given` comes from `readMotion`. What it leaves out is the source's, or an effect's, or else the
 * default. `mostFps` holds down an effect's rate, for a format in which frames are costly.
 */
export function createTimeline(
  given: Motion,
  steps: readonly Step[],
  source?: SourceTiming,
  mostFps = Infinity,
): Timeline {
  const own = source ? undefined : effectMotion(steps);
  const motion = { ...own, ...(own?.fps && { fps: Math.min(own.fps, mostFps) }), ...given };
  const askedMs = motion.durationMs ?? source?.durationMs ?? DEFAULT_MOTION.durationMs;
  const plays = motion.loop === undefined ? (source?.plays ?? Infinity) : playsOf(motion.loop);
  const [starts, durationMs] =
    source?.starts && !motion.fps
      ? [ownStarts(source.starts, source.durationMs, askedMs), askedMs]
      : evenFrames(askedMs, motion.fps ?? DEFAULT_MOTION.fps);
  const isDrawing = !!source && !source.starts;
  const isLoop = plays > 1;
  const last = starts.length - 1;
  /** From 0 at the first frame to 1 at the last. */
  const through = (frame: number): number => (last ? starts[frame] / starts[last] : 1);
  const stillAt = motion.stillAt ?? defaultStillAt(steps, isDrawing);
  return {
    durationMs,
    plays,
    starts,
    stillFrame: frameAt(starts, stillAt * durationMs),
    momentOf: (frame) => ({
      // In a loop, the first frame follows the last, and is the one at 1.
      time: isLoop ? starts[frame] / durationMs : through(frame),
      durationMs,
      isLoop,
      isFilm: !!source,
    }),
    sourceMsOf(frame) {
      if (!source) return 0;
      if (isDrawing) return through(frame) * source.durationMs;
      return ((starts[frame] + SLACK_MS / 2) % source.durationMs) - SLACK_MS / 2;
    },
  };
}

/** What effects are told for the still that stands for a motion. At 1, ramps are at their very end. */
export function stillMoment({ momentOf, stillFrame, starts }: Timeline): Moment {
  const isEnd = stillFrame > 0 && stillFrame === starts.length - 1;
  return { ...momentOf(stillFrame), ...(isEnd && { time: 1 }), isFilm: false };
}
