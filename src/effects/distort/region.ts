import type { Attributes } from '../../svg/element-tree.js';

/** What an element paints, in its own px. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  isInline?: boolean;
}

export function measure(element: Element): Box {
  if ((element as SVGElement).ownerSVGElement) return (element as SVGGraphicsElement).getBBox();
  const { offsetWidth, offsetHeight, scrollWidth, scrollHeight } = element as HTMLElement;
  const { overflow, display } = getComputedStyle(element);
  // What overflows is part of the picture, unless it is scrolled out of sight.
  const spills = +(overflow === 'visible');
  return {
    x: 0,
    y: 0,
    width: Math.max(offsetWidth || scrollWidth, scrollWidth * spills),
    height: Math.max(offsetHeight || scrollHeight, scrollHeight * spills),
    isInline: display === 'inline',
  };
}

/**
 * A filter's region, `reach` px beyond `box`. It is in px, as no share of a line's box has any
 * height. For an inline element Chromium counts px from the block round it, so there it is in shares.
 */
export function regionOf({ x, y, width, height, isInline }: Box, reach: number): Attributes {
  const inShares = isInline && width && height;
  const [across, down] = inShares ? [width, height] : [1, 1];
  return {
    filterUnits: inShares ? 'objectBoundingBox' : 'userSpaceOnUse',
    x: (x - reach) / across,
    y: (y - reach) / down,
    width: (width + 2 * reach) / across,
    height: (height + 2 * reach) / down,
  };
}
