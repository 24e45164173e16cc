import { feDisplacementMap, feTurbulence } from '../../svg/builders/filter-primitives.js';
import { filter } from '../../svg/builders/filter.js';
import { element, type ElementNode } from '../../svg/element-tree.js';

/** Holds the filter while the element is disabled, and `none` while it distorts its children itself. */
export const OVERLAY_VARIABLE = '--distortion-overlay-filter';
export const OVERLAY_FILTER = `var(${OVERLAY_VARIABLE})`;
/** The `will-change` of overlays. Only WebKit sets it: see `roomFor`. */
export const LAYER_VARIABLE = '--distortion-overlay-layer';

/** Takes no room. It is not `display: none`, under which some browsers drop a filter. */
export function holderView(): ElementNode {
  return element('svg', {
    'aria-hidden': 'true',
    style: 'position:fixed;width:0;height:0;display:block!important',
  });
}

/** Its id and its numbers are set once it is built. */
export function filterView(): ElementNode {
  return filter(
    // In linear light the colours of the element would band.
    { id: 'limner-distort', 'color-interpolation-filters': 'sRGB' },
    feDisplacementMap({
      in2: feTurbulence({ type: 'fractalNoise', baseFrequency: 0 }),
      xChannelSelector: 'R',
      yChannelSelector: 'G',
    }),
  );
}
