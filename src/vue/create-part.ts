import { h, type VNode, type VNodeArrayChildren } from 'vue';
import type { CreatePart } from '../controls/parts.js';

/** Makes a control's part in Vue. */
export const createPart: CreatePart<VNode> = (tag, props, ...children) =>
  // An empty string leaves no node on a server, and so would not hydrate.
  h(tag, props, children.map((child) => (child === '' ? null : child)) as VNodeArrayChildren);
