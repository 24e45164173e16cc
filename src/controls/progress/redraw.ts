import type { ElementNode } from '../../svg/element-tree.js';
import { setAttributes, toDOM } from '../../svg/to-dom.js';

/**
 * Brings nodes that were built from `before` in line with `after`, child by child. They are kept,
 * not built anew, because transitions, focus and live regions all depend on that.
 */
export function redraw(target: Element, before: ElementNode, after: ElementNode): void {
  for (const name of Object.keys({ ...before.attrs, ...after.attrs })) {
    if (before.attrs[name] !== after.attrs[name])
      setAttributes(target, { [name]: after.attrs[name] });
  }
  const nodes = [...target.childNodes].slice(0, before.children.length);
  after.children.forEach((child, index) => {
    const old = before.children[index];
    if (child === old) return;
    if (typeof child === 'object' && typeof old === 'object' && child.tag === old.tag)
      return redraw(nodes[index] as Element, old, child);
    const built = typeof child === 'string' ? child : toDOM(child, 'html');
    if (nodes[index]) nodes[index].replaceWith(built);
    else target.append(built);
  });
  for (const node of nodes.slice(after.children.length)) node.remove();
}
