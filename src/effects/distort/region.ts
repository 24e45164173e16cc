import type { Attributes } from '../../svg/element-tree.js';
import { isWebKit } from './engine.js';

/** What an element paints, in its own px. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Whether the engine would count a filter's px from somewhere else than the element. */
  isAdrift?: boolean;
  /** How far its content may reach above or below it, as a picture does in a link. */
  spill?: number;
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
  const spills = +(overflow === 'visible');
  const isInline = display === 'inline';
  return {
    x: 0,
    y: 0,
    width: Math.max(offsetWidth || scrollWidth, scrollWidth * spills),
    height: Math.max(offsetHeight || scrollHeight, scrollHeight * spills),
    // Chromium counts an inline element's px from the block round it. WebKit counts any
    // element's from the page, or from the nearest transform.
    isAdrift: isInline || isWebKit(),
    spill: isInline && offsetHeight ? contentHeight(element) - offsetHeight : 0,
  };
}

/**
 * A filter's region, `reach` px beyond `box`. It is in px where those can be trusted, as no share
 * of a line's box has any height, and a small descendant that borrows the filter needs as much room.
 */
export function regionOf(
  { x, y, width, height, isAdrift, spill = 0 }: Box,
  reach: number,
): Attributes {
  const rise = reach + Math.max(spill, 0);
  const inShares = isAdrift && width && height;
  const [across, down] = inShares ? [width, height] : [1, 1];
  return {
    filterUnits: inShares ? 'objectBoundingBox' : 'userSpaceOnUse',
    x: (x - reach) / across,
    y: (y - rise) / down,
    width: (width + 2 * reach) / across,
    height: (height + 2 * rise) / down,
  };
}
