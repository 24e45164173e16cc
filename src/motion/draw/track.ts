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
  /** For a line: the stretch of its shape's eased progress in which it is drawn. */
  stretch?: Span;
  /** For a line: how many units of the viewBox one unit of its value is. */
  scale?: number;
}

export const FOR_GOOD: Span = [0, Infinity];

/** How far `value` is through `span`, held within 0 and 1. */
export function shareOf(value: number, [start, end]: Span): number {
  return value <= start ? 0 : value >= end ? 1 : (value - start) / (end - start);
}

/** How far a track has moved, at `time` from 0 to 1 of its own span. Only lines are eased. */
export function moved(
  { stretch }: Pick<Track, 'stretch'>,
  time: number,
  ease: EasingFunction,
): number {
  return stretch ? shareOf(ease(time), stretch) : time;
}
