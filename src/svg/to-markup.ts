import { invalid } from '../core/errors.js';
import { printable } from '../core/printable.js';
import type { Attributes } from './element-tree.js';

/** An element whose children may come from a generator, so that a huge tree is never held whole. */
export interface LazyElement {
  readonly tag: string;
  readonly attrs: Attributes;
  readonly children: Iterable<LazyElement | string>;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text.replace(/[^\t\n\r]+/g, printable).replace(/[&<>"]/g, (mark) => ENTITIES[mark]);
}

/** Names cannot be escaped, so one that is not a name is refused. */
function checked(name: string): string {
  if (/^[a-z_][\w.:-]*$/i.test(name)) return name;
  throw invalid('svg', 'a name', 'letters, digits and - _ . :', name, 'INVALID_ARGUMENT');
}

/** Writes a tree as markup that reads the same as XML and as HTML. */
export function toMarkup(node: LazyElement | string): string {
  if (typeof node === 'string') return escape(node);
  const parts = ['<', checked(node.tag)];
  for (const [name, value] of Object.entries(node.attrs)) {
    if (value !== undefined)
      parts.push(` ${checked(name)}="${typeof value === 'string' ? escape(value) : value}"`);
  }
  // HTML would read `</br>` as a second break.
  if (/^(br|hr|img)$/.test(node.tag)) return `${parts.join('')}/>`;
  parts.push('>');
  for (const child of node.children) parts.push(toMarkup(child));
  parts.push(`</${node.tag}>`);
  return parts.join('');
}
