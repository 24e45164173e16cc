import { invalid } from '../core/errors.js';

export type StyledElement = Element & ElementCSSInlineStyle;

export function checkElement(scope: string, element: Element): void {
  if (element?.nodeType !== 1)
    throw invalid(scope, 'element', 'an element', element, 'INVALID_ARGUMENT');
}

/**
 * Sets inline styles. The returned function gives back what the element had, except where someone
 * else has written since.
 */
export function overrideStyle(element: StyledElement, styles: Record<string, string>): () => void {
  const { style } = element;
  const hadAttribute = element.hasAttribute('style');
  const undo = Object.entries(styles).map(([name, value]) => {
    const [own, priority] = [style.getPropertyValue(name), style.getPropertyPriority(name)];
    style.setProperty(name, value, priority);
    const written = style.getPropertyValue(name);
    return () => style.getPropertyValue(name) === written && style.setProperty(name, own, priority);
  });
  return () => {
    for (const step of undo.splice(0)) step();
    if (!element.getAttribute('style') && !hadAttribute) element.removeAttribute('style');
  };
}

/** Makes an element the container of absolutely placed layers, even those that lie behind its content. */
export function containerStyle({ position }: CSSStyleDeclaration): Record<string, string> {
  // An element outside the page has no computed position.
  return { isolation: 'isolate', ...(/^(static)?$/.test(position) && { position: 'relative' }) };
}
