import { h, type VNode, type VNodeArrayChildren } from 'vue';
import type { CreatePart } from '../controls/parts.js';

/** Makes a control's part in Vue. */
export const createPart: CreatePart<VNode> = (tag, props, ...children) => {
  // That is React's way to say which options are `selected`.
  const attributes = { ...props };
  delete attributes.defaultValue;
  // An empty string leaves no node on a server, and so would not hydrate.
  return h(
    tag,
    attributes,
    children.map((child) => (child === '' ? null : child)) as VNodeArrayChildren,
  );
};
