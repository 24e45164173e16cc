import { clamp } from '../../core/clamp.js';
import type { EasingFunction } from '../../core/easing.js';
import type { Span } from './schedule.js';
import type { Part } from './svg-document.js';

/**
 * One CSS property of one element over time. It is `from` until its span starts, and moves to `to`,
 * if that is given, during the span. After the span the element has its own value again, so a
 * finished drawing is the original. A span that ends at `Infinity` is for good.
 */
export interface Track {
  part: Part;
  property: string;
  span: Span;
  from: string | number;
  to?: number;
  /** Text that follows the number, as a gap follows a dash. */
  suffix?: string;
  /** For a line: the stretch of its shape's eased progress in which it is drawn. */
  stretch?: Span;
  /** For a line: its shape's own easing, in place of the drawing's. */
  ease?: EasingFunction;
  /** For a line that does not simply grow: how far it is from `from` to `to`, at each eased progress. */
  curve?: EasingFunction;
  /** Whether it keeps its last value after the span. */
  stays?: boolean;
  /** For a line: how many units of the viewBox one unit of its value is. */
  scale?: number;
}

export const FOR_GOOD: Span = [0, Infinity];

/** How far `value` is through `span`, held within 0 and 1. */
export function shareOf(value: number, span: Span): number {
  return value <= span[0] ? 0 : value >= span[1] ? 1 : (value - span[0]) / (span[1] - span[0]);
}

/** How far a track has moved, at `time` from 0 to 1 of its own span. Only lines are eased. */
export function moved(track: Track, time: number, ease: EasingFunction): number {
  if (!track.stretch) return time;
  const eased = (track.ease ?? ease)(time);
  return track.curve ? track.curve(clamp(eased, 0, 1)) : shareOf(eased, track.stretch);
}

/** Whether the element has its own value again. */
export function isOver({ span, stays }: Track, progress: number): boolean {
  return !stays && progress > 0 && progress >= span[1];
}

/** The value of a track that has moved by `share`. */
export function valueOf({ from, to, suffix = '' }: Track, share: number): string {
  return to === undefined ? `${from}` : `${+(+from + (to - +from) * share).toFixed(6)}${suffix}`;
}
