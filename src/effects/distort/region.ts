import type { Attributes } from '../../svg/element-tree.js';
import { isWebKit } from './engine.js';

/** What an element paints, in its own px. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Whether the engine would count a filter's px from somewhere else than the element. */
  hasForeignOrigin?: boolean;
  /** How far its content may reach above or below it, as a picture does in a link. */
  overflowHeight?: number;
}

function contentHeight(element: Element): number {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect().height;
}

export function measure(element: Element): Box {
  if ((element as SVGElement).ownerSVGElement) return (element as SVGGraphicsElement).getBBox();
  const { offsetWidth, offsetHeight, scrollWidth, scrollHeight } = element as HTMLElement;
  const { overflow, display } = getComputedStyle(element);
  // What overflows is part of the picture, unless it is scrolled out of sight.
  const showsOverflow = overflow === 'visible';
  const extent = (own: number, content: number): number =>
    showsOverflow ? Math.max(own, content) : own || content;
  const isInline = display === 'inline';
  return {
    x: 0,
    y: 0,
    width: extent(offsetWidth, scrollWidth),
    height: extent(offsetHeight, scrollHeight),
    // Chromium counts an inline element's px from the block round it. WebKit counts any
    // element's from the page, or from the nearest transform.
    hasForeignOrigin: isInline || isWebKit(),
    overflowHeight: isInline && offsetHeight ? contentHeight(element) - offsetHeight : 0,
  };
}

/**
 * A filter's region, `reach` px beyond `box`. It is in px where those can be trusted, as no share
 * of a line's box has any height, and a small descendant that borrows the filter needs as much room.
 */
export function regionOf(
  { x, y, width, height, hasForeignOrigin, overflowHeight = 0 }: Box,
  reach: number,
): Attributes {
  const rise = reach + Math.max(overflowHeight, 0);
  const inShares = hasForeignOrigin && width && height;
  const [across, down] = inShares ? [width, height] : [1, 1];
  return {
    filterUnits: inShares ? 'objectBoundingBox' : 'userSpaceOnUse',
    x: (x - reach) / across,
    y: (y - rise) / down,
    width: (width + 2 * reach) / across,
    height: (height + 2 * rise) / down,
  };
}
