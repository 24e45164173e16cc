import type { Attributes, ElementNode } from './element-tree.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** Sets attributes on an element, and removes those that are `undefined`. */
export function setAttributes(target: Element, attrs: Attributes): void {
  for (const [name, value] of Object.entries(attrs)) {
    if (value === undefined) target.removeAttribute(name);
    // A Content-Security-Policy that forbids the attribute still allows the property.
    else if (name === 'style') (target as SVGElement).style.cssText = `${value}`;
    else if (name.startsWith('xml:')) target.setAttributeNS(XML_NAMESPACE, name, `${value}`);
    else if (name.startsWith('xlink:')) target.setAttributeNS(XLINK_NAMESPACE, name, `${value}`);
    // A namespace belongs to its element or attribute; declared too, it would be serialised twice.
    else if (name !== 'xmlns' && name !== 'xmlns:xlink') target.setAttribute(name, `${value}`);
  }
}

/** Builds DOM nodes from an element tree, without parsing any markup. `svg` and all within it are SVG. */
export function toDOM<Built extends Element = SVGElement>(
  node: ElementNode,
  kind: 'svg' | 'html' = 'svg',
): Built {
  const isSvg = kind === 'svg' || node.tag === 'svg';
  const built = document.createElementNS(isSvg ? SVG_NAMESPACE : HTML_NAMESPACE, node.tag);
  setAttributes(built, node.attrs);
  for (const child of node.children) {
    built.append(
      typeof child === 'string'
        ? child
        : toDOM(child, isSvg && node.tag !== 'foreignObject' ? 'svg' : 'html'),
    );
  }
  return built as Built;
}
