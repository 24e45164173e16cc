import { element, type ElementNode } from '../../svg/element-tree.js';
import { toDOM } from '../../svg/to-dom.js';
import { LAYER_VARIABLE, OVERLAY_FILTER } from './view.js';

function overlay(style: string): ElementNode {
  // A span may stand inside a button or a paragraph.
  return element('span', {
    'aria-hidden': 'true',
    style: `position:absolute;border-radius:inherit;pointer-events:none;filter:${OVERLAY_FILTER};will-change:var(${LAYER_VARIABLE});${style}`,
  });
}

export function borderView(): ElementNode {
  const width = 'var(--border-width,2px)';
  return overlay(
    `inset:calc(-1 * ${width});border:${width} solid var(--border-color,currentColor)`,
  );
}

export function backgroundView(): ElementNode {
  return overlay('inset:0;z-index:-1;background:var(--background-color,Canvas)');
}

/** A wobbling border to append to a distorted element. `--border-color` and `--border-width` style it. */
export function distortBorder(): HTMLElement {
  return toDOM<HTMLElement>(borderView(), 'html');
}

/** A wobbling background to append to a distorted element. `--background-color` styles it. */
export function distortBackground(): HTMLElement {
  return toDOM<HTMLElement>(backgroundView(), 'html');
}
