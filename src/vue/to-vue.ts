import { h, type VNode } from 'vue';
import type { ElementNode } from '../svg/element-tree.js';

/** Turns an element tree into vnodes. `props` go on the root, over its attributes. */
export function toVue(node: ElementNode, props?: object): VNode {
  const children = node.children.map((child) => (typeof child === 'string' ? child : toVue(child)));
  return h(node.tag, { ...node.attrs, ...props }, children);
}
