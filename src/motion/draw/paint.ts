import { toPixels } from '../../svg/geometry/units.js';
import type { Style } from './svg-document.js';

/** What a drawing needs to know of an element's style. */
export interface Paint {
  style: Style;
  /** Whether `display` or `opacity` hides it, with all that is in it. */
  isGone: boolean;
  isVisible: boolean;
  isFiltered: boolean;
  /** The id of its clip path. */
  clipId: string | undefined;
  hasMarkers: boolean;
  /** Each is 0 if there is no such paint. */
  fillOpacity: number;
  strokeOpacity: number;
  /** In user units. It is `NaN` for a percentage, which depends on the viewport. */
  strokeWidth: number;
  isDashed: boolean;
  /** Whether its stroke is in screen px, by `non-scaling-stroke`. */
  isFixed: boolean;
  /** False if its caps and joins are both round, so that a cap looks like a join. */
  showsCorners: boolean;
}

const NO_PAINT = /^(none|transparent|#(\w{3}0|\w{6}00)|\w+\((([^,]*,){3}|.*\/)\s*0?\.?0+%?\s*\))$/i;

/** An opacity, which in an export may still be a percentage. */
export function opacityOf(style: Style, property = 'opacity'): number {
  const value = toPixels(style(property), 1);
  return Number.isNaN(value) ? 1 : value;
}

function paintOpacity(style: Style, paint: string): number {
  return NO_PAINT.test(style(paint)) ? 0 : Math.max(0, opacityOf(style, `${paint}-opacity`));
}

/** Shapes that are styled alike have the same `Style`. */
const paints = new WeakMap<Style, Paint>();

export function paintOf(style: Style): Paint {
  let paint = paints.get(style);
  if (paint) return paint;
  const strokeOpacity = paintOpacity(style, 'stroke');
  const hasStroke = strokeOpacity > 0;
  paint = {
    style,
    isGone: style('display') === 'none' || opacityOf(style) <= 0,
    isVisible: style('visibility') === 'visible',
    isFiltered: style('filter') !== 'none',
    clipId: /#([^"')]+)/.exec(style('clip-path'))?.[1],
    hasMarkers: style('marker') !== 'none',
    fillOpacity: paintOpacity(style, 'fill'),
    strokeOpacity,
    strokeWidth: hasStroke ? toPixels(style('stroke-width')) : 0,
    isDashed: hasStroke && /[1-9]/.test(style('stroke-dasharray')),
    isFixed: hasStroke && style('vector-effect') === 'non-scaling-stroke',
    showsCorners:
      hasStroke && (style('stroke-linecap') !== 'round' || style('stroke-linejoin') !== 'round'),
  };
  paints.set(style, paint);
  return paint;
}
