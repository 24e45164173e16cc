import { createElement, type ReactElement } from 'react';
import type { Attributes, ElementNode } from '../svg/element-tree.js';

const RENAMED: Partial<Record<string, string>> = {
  class: 'className',
  for: 'htmlFor',
  tabindex: 'tabIndex',
  crossorigin: 'crossOrigin',
};
/** A declaration runs to the next semicolon that is outside quotes and brackets. */
const DECLARATION = /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+)/g;

function camelCase(name: string): string {
  return /^(aria|data|-)-/.test(name)
    ? name
    : name.replace(/[-:]([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** Attributes as React names them, with `style` as an object. */
export function toReactProps(attrs: Attributes): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(attrs).map(([name, value]) => [
      RENAMED[name] ?? camelCase(name),
      name === 'style' && value
        ? Object.fromEntries(
            Array.from(`${value}`.matchAll(DECLARATION), ([, property, text]) => [
              camelCase(property),
              text.trim(),
            ]),
          )
        : value,
    ]),
  );
}

/** Turns an element tree into React elements. `props` go on the root, over its attributes. */
export function toReact(node: ElementNode, props?: object): ReactElement {
  const children = node.children.map((child) =>
    typeof child === 'string' ? child : toReact(child),
  );
  return createElement(node.tag, { ...toReactProps(node.attrs), ...props }, ...children);
}
