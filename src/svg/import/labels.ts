import { quote } from '../../core/errors.js';
import { element, type ElementNode } from '../element-tree.js';
import { HTML_NAMESPACE } from '../to-dom.js';
import { HTML_ATTRIBUTES, HTML_ELEMENTS } from './allow-list.js';
import { safeAddress, safeDeclarations, type Scope, scopedId } from './safe-css.js';
import type { XmlElement } from './xml.js';

/** A table's own tags could end a table of the page, if the import is written into HTML as text. */
const TABLE_PARTS = new Map([
  ['table', 'table'],
  ['thead', 'table-header-group'],
  ['tbody', 'table-row-group'],
  ['tr', 'table-row'],
  ['td', 'table-cell'],
  ['th', 'table-cell;font-weight:bold'],
]);

/** What shows something other than its text. Any other unknown element becomes a `span`. */
const NOT_TEXT =
  /^(script|style|template|iframe|object|embed|video|audio|canvas|input|select|textarea|svg|math)$/;

function safeHtml(scope: Scope, xml: XmlElement): ElementNode[] {
  const written = xml.tag.slice(xml.tag.indexOf(':') + 1).toLowerCase();
  if (NOT_TEXT.test(written)) {
    scope.warn('ELEMENT', `the element ${quote(written)} in a label`);
    return [];
  }
  const display = TABLE_PARTS.get(written);
  const isBlock = display || /^(body|html|section|article|form)$/.test(written);
  const tag = HTML_ELEMENTS.test(written) ? written : isBlock ? 'div' : 'span';
  const attrs: Record<string, string | undefined> = {};
  for (const [name, value] of xml.attrs) {
    if (HTML_ATTRIBUTES.test(name)) attrs[name] = value;
    else if (name === 'id') attrs.id = scopedId(scope, value);
  }
  const style = `${display ? `display:${display};` : ''}${xml.attrs.get('style') ?? ''}`;
  if (style) attrs.style = safeDeclarations(scope, style) || undefined;
  if (tag === 'img') {
    attrs.src = safeAddress(scope, xml.attrs.get('src') ?? '');
    if (!attrs.src?.startsWith('data:')) return [];
  }
  return [element(tag, attrs, /^(br|hr|img)$/.test(tag) ? [] : safeContent(scope, xml))];
}

function safeContent(scope: Scope, { children }: XmlElement): ElementNode['children'] {
  return children.flatMap<ElementNode | string>((child) =>
    typeof child === 'string' ? child : safeHtml(scope, child),
  );
}

/** The content of a `foreignObject` as text with its styling, which is how Mermaid and draw.io write labels. */
export function safeLabel(scope: Scope, foreignObject: XmlElement): ElementNode['children'] {
  // Illustrator keeps its own data in one that needs an extension, and that no browser shows.
  if (!(foreignObject.attrs.get('requiredExtensions') ?? HTML_NAMESPACE).includes('w3.org'))
    return [];
  return safeContent(scope, foreignObject).map((child) =>
    typeof child === 'string'
      ? child
      : element(child.tag, { xmlns: HTML_NAMESPACE, ...child.attrs }, child.children),
  );
}
