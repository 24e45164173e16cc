import { createChangeCheck } from '../../core/changed.js';
import { setAttributes, toDOM } from '../../svg/to-dom.js';
import { containerStyle, overrideStyle, type StyledElement } from '../host.js';
import { isWebKit, roomFor } from './engine.js';
import { type Box, measure, regionOf } from './region.js';
import type { Step } from './steps.js';
import { filterView, holderView, LAYER_VARIABLE, OVERLAY_VARIABLE } from './view.js';

/** Room in px for outlines, shadows and overlays, which a filter's region would otherwise cut off. */
const MARGIN = 48;
/** Events after which a stylesheet may give the element another filter of its own. */
const RESTYLING = ['pointerenter', 'pointerleave', 'focusin', 'focusout'];

export interface Surface {
  /** Writes what differs from the last call: as a rule, the seed alone. */
  show(id: string, variable: string, step: Step, seed: number): void;
  /** Fits the filter's region to the element, and keeps the filter in the element's own tree. */
  fit(): void;
  remove(): void;
}

/** The element's styles, and its `<filter>`, which lies outside it so that any element can have one. */
export function createSurface(element: StyledElement): Surface {
  const holder = toDOM(holderView());
  // These are never replaced, as WebKit would go on painting with the old ones.
  const filter = holder.appendChild(toDOM(filterView()));
  const [noise, displacement] = filter.children;
  const listening = new AbortController();
  const hasFilterChanged = createChangeCheck();
  const hasRegionChanged = createChangeCheck();
  const hasStyleChanged = createChangeCheck();
  let styles: (own: string) => Record<string, string>;
  let restore: (() => void) | undefined;
  let box: Box | undefined;
  let reach = 0;

  function setRegion(): void {
    if (!box) return;
    const region = regionOf(box, reach);
    // Even the same value, written again, repaints the element.
    if (hasRegionChanged(region)) setAttributes(filter, region);
  }

  function place(): void {
    const root = element.getRootNode();
    const home = root instanceof ShadowRoot ? root : element.ownerDocument.body;
    if (holder.parentNode !== home) home?.append(holder);
  }

  function fit(): void {
    place();
    box = measure(element);
    setRegion();
  }

  /** Takes our styles off to learn the element's own filter, and puts them on again. */
  function applyStyles(): void {
    restore?.();
    const own = getComputedStyle(element);
    restore = overrideStyle(element, {
      ...containerStyle(own),
      ...styles(own.filter === 'none' ? '' : own.filter),
    });
    written = signature();
  }

  const signature = (): string =>
    element.getAttribute('class') + element.style.filter + element.style.isolation;
  let written = '';
  // Its first report comes after the next layout, so measuring then forces none.
  const laidOut = new IntersectionObserver(() => {
    laidOut.disconnect();
    fit();
  });
  const changing = new MutationObserver(() => {
    // A framework may write a filter of its own, or the whole attribute.
    if (signature() !== written) applyStyles();
    // New content may reach further, which is no resize for an inline element or for overflow.
    laidOut.observe(element);
  });
  changing.observe(element, {
    attributes: true,
    characterData: true,
    childList: true,
    subtree: true,
  });
  for (const type of RESTYLING)
    element.addEventListener(type, applyStyles, { signal: listening.signal });
  const resizing = new ResizeObserver(fit);
  resizing.observe(element);
  place();

  return {
    fit,
    show(id, variable, step, seed) {
      const { baseFrequency, numOctaves, scale, disable } = step;
      if (hasFilterChanged(id, baseFrequency, numOctaves, scale)) {
        if (filter.id !== id) filter.id = id;
        setAttributes(noise, { baseFrequency, numOctaves });
        setAttributes(displacement, { scale });
        reach = Math.abs(scale) / 2 + MARGIN;
        setRegion();
      }
      noise.setAttribute('seed', `${seed}`);
      // WebKit repaints an HTML element for a primitive that moves, but not for one that changes.
      if (isWebKit()) filter.prepend(noise);
      const room = roomFor(element, Math.ceil(Math.abs(scale) / 2));
      if (!hasStyleChanged(id, variable, disable, room)) return;
      const url = `url("#${CSS.escape(id)}")`;
      styles = (own) => ({
        [variable]: url + room,
        [OVERLAY_VARIABLE]: disable ? url + room : 'none',
        ...(!disable && { filter: `${url} ${own}${room}` }),
        ...(room && {
          [LAYER_VARIABLE]: disable ? 'opacity' : 'auto',
          ...(!disable && { 'will-change': 'opacity' }),
        }),
      });
      applyStyles();
    },
    remove() {
      listening.abort();
      for (const observer of [changing, resizing, laidOut]) observer.disconnect();
      restore?.();
      holder.remove();
    },
  };
}
