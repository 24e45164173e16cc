import { clamp } from '../../core/clamp.js';
import type { Span } from './schedule.js';

/** The part of each line that shows, as shares of its length, at an eased progress from 0 to 1. */
export type Range = (progress: number) => Span;

const PART = /^\s*(?:(-?[\d.]+)%?\s+)?(-?[\d.]+)%?\s*$/;
const MAX_LENGTH = 1000;

/** Reads `"0 20%, 80% 100%"`: the parts to pass through, evenly spread over time. */
export function parseRange(text: string): Range | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const parts = text.split(',').map((part): Span => {
    const [, start = '0', end] = PART.exec(part) ?? [];
    return [+start / 100, +end / 100];
  });
  if (!parts.every(([start, end]) => start >= -1 && start <= end && end <= 2)) return undefined;
  // A part on its own grows from its start.
  if (parts.length === 1) parts.unshift([parts[0][0], parts[0][0]]);
  return (progress) => {
    const place = clamp(progress, 0, 1) * (parts.length - 1);
    const index = Math.min(Math.floor(place), parts.length - 2);
    const edge = (side: 0 | 1): number =>
      parts[index][side] + (parts[index + 1][side] - parts[index][side]) * (place - index);
    return [edge(0), edge(1)];
  };
}

/** Whether the finished drawing shows less than the whole of each line. */
export function endsShort(range: Range | undefined): boolean {
  const [start, end] = range?.(1) ?? [0, 1];
  return start > 0 || end < 1;
}

/** How much of `stretch` a range shows, as a share of the whole line. It is negative if they are apart. */
export function overlap([start, end]: Span, stretch: Span): number {
  return Math.min(end, stretch[1]) - Math.max(start, stretch[0]);
}
