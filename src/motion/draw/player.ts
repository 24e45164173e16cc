import type { Given } from '../../core/options.js';
import { pickSeed } from '../../core/random.js';
import { Playback } from '../playback.js';
import { defaults, type DrawingOptions, rules, SCOPE, type Settings } from './options.js';
import { createView, findElement, svgIn } from './view.js';

export { type DrawingState, STATE_ATTRIBUTE } from '../playback.js';

/** The drawing that each SVG has. */
export const drawings = new WeakMap<Element, Player>();

/** Functions that are written inline are new at each render, and must cost nothing. */
function keepsView(name: string, before: Partial<Settings>, after: Partial<Settings>): boolean {
  return (
    /^(on|easing|schedule)/.test(name) ||
    (name === 'order' && typeof before.order === 'function' && typeof after.order === 'function')
  );
}

/** All of `Drawing` but `src` and `fromString`, which need the importer. */
export class Player extends Playback<Settings> {
  /** `target` is a selector, an `<svg>`, or an element that holds one. A drawing that it has already ends. */
  constructor(
    target: Element | string,
    options: Given<DrawingOptions> = {},
    given?: SVGSVGElement,
  ) {
    const found = findElement('target', target);
    const svg = given ?? svgIn(found);
    super(
      {
        scope: SCOPE,
        rules,
        defaults: { ...defaults, seed: pickSeed() },
        target: found,
        element: svg,
        running: drawings,
        keepsView,
        createView: (...parts) => createView(svg, ...parts),
      },
      options,
    );
  }
}
