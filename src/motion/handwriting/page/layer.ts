import type { Matrix } from '../../../svg/geometry/matrix.js';
import { LAYER_TAG } from './find-text.js';

/** A plane within a box of the page that holds canvases. It takes no room, and turns and scrolls with the box's text. */
export interface Layer {
  plane: HTMLElement;
  /** From the plane's px to the screen's. */
  readMatrix(): Matrix;
  remove(): void;
}

/** How far apart the points are by which the plane's place is read, in px. */
const PROBE_DISTANCE = 256;

/** An element that none of the page's rules reach. */
export function createBare<Tag extends HTMLElement = HTMLElement>(
  parent: HTMLElement,
  css: string,
  tag = LAYER_TAG,
): Tag {
  const element = parent.ownerDocument.createElement(tag);
  element.style.cssText = `all:unset;${css}`;
  return parent.appendChild(element) as Tag;
}

export function createLayer(box: HTMLElement): Layer {
  // An empty inline element takes no room in a line, but in a flex box or a grid it would be an item.
  const position = /flex|grid|box/.test(getComputedStyle(box).display) ? 'absolute' : 'relative';
  const anchor = createBare(
    box,
    `position:${position};line-height:0;pointer-events:none;user-select:none`,
  );
  anchor.setAttribute('aria-hidden', 'true');
  // With its layout contained, ink that stands out of the box brings no scroll bar.
  const plane = createBare(
    anchor,
    'position:absolute;left:0;top:0;width:0;height:0;contain:layout',
  );
  const probes = [
    plane,
    createBare(plane, `position:absolute;left:${PROBE_DISTANCE}px;top:0`),
    createBare(plane, `position:absolute;left:0;top:${PROBE_DISTANCE}px`),
  ];
  return {
    plane,
    readMatrix() {
      const [origin, right, below] = probes.map((probe) => probe.getBoundingClientRect());
      const [a, b, c, d] = [right, below]
        .flatMap(({ x, y }) => [x - origin.x, y - origin.y])
        .map((length) => length / PROBE_DISTANCE);
      return [a, b, c, d, origin.x, origin.y];
    },
    remove: () => anchor.remove(),
  };
}
