import { element } from '../../../svg/element-tree.js';
import { toMarkup } from '../../../svg/to-markup.js';

const PROPERTIES = ['color', 'image', 'size', 'position', 'repeat'].map(
  (name) => `background-${name}`,
);

/** Whether an element's background is clipped to its text, as for a headline in a gradient. */
export function isClippedToText(style: CSSStyleDeclaration): boolean {
  return /text/.test(style.backgroundClip + style.getPropertyValue('-webkit-background-clip'));
}

/** An element's background as a picture of a size in px. Inside an SVG, the browser itself paints any gradient. */
export function pictureBackground(
  source: HTMLElement,
  width: number,
  height: number,
): HTMLImageElement {
  const style = getComputedStyle(source);
  const css = PROPERTIES.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
  const box = element('div', {
    xmlns: 'http://www.w3.org/1999/xhtml',
    style: `height:${height}px;${css}`,
  });
  const size = { width, height };
  const svg = element('svg', { xmlns: 'http://www.w3.org/2000/svg', ...size }, [
    element('foreignObject', size, [box]),
  ]);
  return Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(toMarkup(svg))}`,
  });
}
