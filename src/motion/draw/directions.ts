import { type EasingFunction, easingRule, toEasingFunction } from '../../core/easing.js';
import { invalid } from '../../core/errors.js';
import { SCOPE } from './options.js';
import type { Span } from './schedule.js';
import type { Part } from './svg-document.js';

/** A time of its own for a shape or a group, as shares of the drawing's duration. */
export interface Timing {
  start: number | undefined;
  length: number | undefined;
}

/** What the `data-draw` attributes of a shape, and of the groups round it, ask for. */
export interface Directions {
  manner?: 'skip' | 'fade' | 'reverse' | 'both' | 'draw';
  /** The shapes of one group share one object. */
  timing?: Timing;
  ease?: EasingFunction;
}

const MANNER = /^(skip|fade|reverse|both|draw)$/;

function shareIn(part: Part, name: string, duration: number): number | undefined {
  const text = part.getAttribute(name);
  if (!text) return undefined;
  const [, number, unit] = /^\s*(\d+(?:\.\d*)?|\.\d+)(m?s|%)?\s*$/.exec(text) ?? [];
  if (!number) throw invalid(SCOPE, name, 'a time such as 500, 0.5s or 25%', text);
  const share = unit === '%' ? +number / 100 : (+number * (unit === 's' ? 1000 : 1)) / duration;
  return Math.min(1, share || 0);
}

/** An element's own directions over those of its group. Pages use `data-draw` as a plain mark too, so other values pass. */
export function directionsOf(part: Part, outer: Directions, duration: number): Directions {
  const manner = part.getAttribute('data-draw') ?? '';
  const start = shareIn(part, 'data-draw-start', duration);
  const length = shareIn(part, 'data-draw-duration', duration);
  const easing = part.getAttribute('data-draw-easing');
  if (easing && !easingRule.accepts(easing))
    throw invalid(SCOPE, 'data-draw-easing', 'the name of an easing, or a CSS easing', easing);
  return {
    manner: MANNER.test(manner) ? (manner as Directions['manner']) : outer.manner,
    timing: (start ?? length) === undefined ? outer.timing : { start, length },
    ease: easing ? toEasingFunction(easing) : outer.ease,
  };
}

/** Moves and stretches the spans of the shapes that share a timing, so that together they fill it. */
export function withTimings(spans: Span[], timings: (Timing | undefined)[]): Span[] {
  const extents = new Map<Timing, Span>();
  timings.forEach((timing, index) => {
    if (!timing) return;
    const [start, end] = spans[index];
    const [first, last] = extents.get(timing) ?? spans[index];
    extents.set(timing, [Math.min(first, start), Math.max(last, end)]);
  });
  return spans.map((span, index) => {
    const timing = timings[index];
    if (!timing) return span;
    const [first, last] = extents.get(timing) as Span;
    const start = timing.start ?? first;
    const length = Math.min(1 - start, timing.length ?? last - first);
    const place = (time: number): number => start + length * ((time - first) / (last - first) || 0);
    return [place(span[0]), place(span[1])];
  });
}
