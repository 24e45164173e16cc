import type { ElementNode } from '../element-tree.js';
import { checkLimit, MAX_DEPTH, MAX_ELEMENTS } from './limits.js';

/** Refuses a tree that would be too large or too deep with each `<use>` expanded. */
export function checkUseExpansion(
  root: ElementNode,
  byAddress: ReadonlyMap<unknown, ElementNode>,
): void {
  const entered = new Set<ElementNode>();
  let count = 0;
  function visit(node: ElementNode | string | undefined): void {
    // A `<use>` that leads back to itself draws nothing.
    if (typeof node !== 'object' || entered.has(node)) return;
    checkLimit(++count, MAX_ELEMENTS, 'elements, counting each <use>');
    checkLimit(entered.add(node).size, MAX_DEPTH, 'nested elements, counting each <use>');
    if (node.tag === 'use') visit(byAddress.get(node.attrs.href));
    node.children.forEach(visit);
    entered.delete(node);
  }
  visit(root);
}
