import { STATE_ATTRIBUTE } from '../motion/playback.js';

/** Holds the inline style that an element had before the feature started. */
const SAVED_STYLE = 'data-limner-style';

type Styled = Element & ElementCSSInlineStyle;

function styledIn(host: HTMLElement): Styled[] {
  return [host, ...host.querySelectorAll<Styled>('[style]')];
}

/** The features set only important declarations, so those go back to what they were. */
function restoreStyle(part: Styled, { style: saved }: HTMLElement): void {
  const { style } = part;
  saved.cssText = part.getAttribute(SAVED_STYLE) ?? '';
  for (const name of [...style].filter((one) => style.getPropertyPriority(one)))
    style.setProperty(name, saved.getPropertyValue(name), saved.getPropertyPriority(name));
}

/**
 * Drawing and handwriting work on the page's own markup. A copy that is made meanwhile, by `cloneNode`,
 * `innerHTML +=` or a router's cache of pages, would take the half-drawn state for the original.
 * This mends such a copy, and leaves in the markup what the next copy needs for that. `added` selects
 * what the feature puts in. Returns a function that takes the marks away.
 */
export function allowCopies(host: HTMLElement, added: string): () => void {
  if (host.hasAttribute(STATE_ATTRIBUTE)) {
    host.removeAttribute(STATE_ATTRIBUTE);
    for (const part of host.querySelectorAll(added)) part.remove();
    const scratch = host.ownerDocument.createElement('span');
    for (const part of styledIn(host)) restoreStyle(part, scratch);
  }
  const marked = styledIn(host).filter(({ style }) => style.length);
  for (const part of marked) part.setAttribute(SAVED_STYLE, part.style.cssText);
  return () => marked.forEach((part) => part.removeAttribute(SAVED_STYLE));
}
