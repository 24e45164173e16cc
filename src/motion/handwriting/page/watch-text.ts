import { listen, stopAll } from '../../../core/listen.js';
import { findBox, type FoundText, LAYER_TAG } from './find-text.js';
import { fontOf } from './read-style.js';

/** Calls `listener` when a node within `root` comes, goes or gets other text, until the returned function is called. */
export function watchContent(
  root: HTMLElement,
  pen: Element | undefined,
  listener: () => void,
): () => void {
  const isOurs = (node: Node): boolean =>
    !!pen?.contains(node) ||
    !!(node.nodeType === Node.ELEMENT_NODE && (node as Element).closest(LAYER_TAG));
  const isChange = ({ target, addedNodes, removedNodes, type }: MutationRecord): boolean =>
    !isOurs(target) &&
    (type === 'characterData' || ![...addedNodes, ...removedNodes].every(isOurs));
  const observer = new MutationObserver((records) => records.some(isChange) && listener());
  observer.observe(root, { childList: true, characterData: true, subtree: true });
  return () => observer.disconnect();
}

function describeLook(element: Element): string {
  const style = getComputedStyle(element);
  return [
    fontOf(style),
    style.color,
    style.webkitTextFillColor,
    style.letterSpacing,
    style.textAlign,
    style.display,
  ].join();
}

/** Calls `listener` when the text may look otherwise than now, until the returned function is called. */
export function watchLook(
  root: HTMLElement,
  { elements }: FoundText,
  listener: () => void,
): () => void {
  // Attributes also change for other ends, such as our own, so each change is checked.
  const looks = new Map<Node, string>(elements.map((element) => [element, describeLook(element)]));
  const hasChanged = ({ target }: MutationRecord): boolean =>
    looks.has(target) && looks.get(target) !== describeLook(target as Element);
  const attributes = new MutationObserver((records) => records.some(hasChanged) && listener());
  attributes.observe(root, { attributeFilter: ['class', 'style', 'hidden', 'dir'], subtree: true });

  return stopAll(
    () => attributes.disconnect(),
    listen(root.ownerDocument.fonts, 'loadingdone', listener),
  );
}

/** Calls `listener` when the room for the text, or the screen's resolution, has changed, until the returned function is called. */
export function watchSize(root: HTMLElement, listener: () => void): () => void {
  const box = findBox(root);
  const describeSize = (): string =>
    [
      box.clientWidth,
      box.clientHeight,
      root.offsetWidth,
      devicePixelRatio,
      fontOf(getComputedStyle(root)),
    ].join();
  let size = describeSize();
  const check = (): void => {
    const before = size;
    size = describeSize();
    if (size !== before) listener();
  };
  const observer = new ResizeObserver(check);
  observer.observe(box);
  return stopAll(() => observer.disconnect(), listen(window, 'resize', check));
}
