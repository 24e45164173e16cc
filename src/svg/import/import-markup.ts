import { invalid, LimnerError } from '../../core/errors.js';
import { hashText } from '../../core/random.js';
import { element, type ElementNode } from '../element-tree.js';
import { rounded, toPixels } from '../geometry/units.js';
import { SVG_NAMESPACE } from '../to-dom.js';
import { ELEMENTS, PLAIN_ATTRIBUTES, PROPERTIES } from './allow-list.js';
import { readAnimations, smilEndState } from './end-states.js';
import { type Inventory, takeInventory, textOf } from './inventory.js';
import { safeLabel } from './labels.js';
import { MAX_ELEMENTS, SCOPE } from './limits.js';
import {
  safeAddress,
  safeDeclarations,
  safeStyleSheet,
  safeValue,
  type Scope,
  SCOPE_ATTRIBUTE,
  scopedId,
  USED_ATTRIBUTE,
} from './safe-css.js';
import { checkUseExpansion } from './use-limit.js';
import { collectWarnings, type OnWarning } from './warnings.js';
import { parseXml, type XmlElement } from './xml.js';

/** Looks up the namespace of a prefix, or the default one for `''`. */
type Namespaces = (prefix: string) => string | undefined;

/** Markup that is copied out of a page has no declarations. */
const UNDECLARED: Namespaces = (prefix) =>
  prefix ? (prefix === 'xlink' ? '/xlink' : undefined) : SVG_NAMESPACE;

function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, Math.max(0, colon)), name.slice(colon + 1)];
}

function safeAttribute(scope: Scope, tag: string, name: string, value: string): string | undefined {
  if (PLAIN_ATTRIBUTES.test(name)) return value;
  if (name === 'id') return scopedId(scope, value);
  if (/^aria-(labelled|described)by$/.test(name))
    return value.replace(/\S+/g, (id) => scopedId(scope, id));
  if (name === 'style') return safeDeclarations(scope, value) || undefined;
  if (name !== 'href') return name.startsWith('--') ? undefined : safeValue(scope, name, value);
  // For an `<image>`, `#id` would be the address of the page itself.
  const address = safeAddress(scope, value);
  return tag === 'feImage' || address?.startsWith('#') === (tag !== 'image') ? address : undefined;
}

/** Writes into an element's attributes what its SMIL animations leave behind. */
function settleAnimations(scope: Scope, xml: XmlElement, { animators }: Inventory): void {
  const own = [...(animators.get(xml) ?? []), ...(animators.get(xml.attrs.get('id') ?? '') ?? [])];
  animators.delete(xml.attrs.get('id') ?? '');
  for (const animator of own) {
    scope.warn('ANIMATION', 'a SMIL animation; where it has an end, that is shown');
    const [name, value] = smilEndState(animator, xml) ?? [];
    if (!name || !value) continue;
    xml.attrs.set(name, value);
    // As a style too, since an animation beats the file's rules.
    if (PROPERTIES.test(name) && !/^(transform|d|r|[cr]?[xy]|width|height|rotate)$/.test(name))
      xml.attrs.set('style', `${xml.attrs.get('style') ?? ''};${name}:${value}`);
  }
}

let imports = 0;

/** Parses markup, and rebuilds it from only what is allowed. Without `name`, each call gets a new one. */
export function importMarkup(markup: string, name?: string, onWarning?: OnWarning): ElementNode {
  if (typeof markup !== 'string')
    throw invalid(SCOPE, 'markup', 'a string', markup, 'INVALID_ARGUMENT');
  const source = parseXml(markup);
  const inventory = takeInventory(source);
  const { warn, warnings } = collectWarnings();
  let classes: Set<string> | undefined;
  // The hash keeps apart what a server and its page have each counted from 1.
  const scope: Scope = {
    name: name ?? `limner-${hashText(markup).toString(36)}-${++imports}`,
    fonts: new Set(),
    written: 0,
    rules: 0,
    hasUses: inventory.used.size > 0,
    animations: readAnimations(inventory.styleSheets),
    hasClass: (wanted) =>
      (classes ??= new Set([...inventory.classLists].join(' ').split(/\s+/, MAX_ELEMENTS))).has(
        wanted,
      ),
    warn,
  };
  const byAddress = new Map<unknown, ElementNode>();

  function rebuild(xml: XmlElement, outer: Namespaces, inText: boolean): ElementNode | undefined {
    const namespaces: Namespaces = (prefix) =>
      xml.attrs.get(prefix ? `xmlns:${prefix}` : 'xmlns') || outer(prefix);
    const [prefix, local] = splitName(xml.tag);
    // A link loses its address, and keeps its content.
    const tag = local === 'a' ? (inText ? 'tspan' : 'g') : local;
    if (namespaces(prefix) !== SVG_NAMESPACE) return undefined;
    if (tag === 'script') warn('ELEMENT', 'a script, and whatever it would have drawn');
    if (!ELEMENTS.test(tag) || (inText && tag === 'foreignObject')) return undefined;
    if (inventory.animators.size) settleAnimations(scope, xml, inventory);

    const attrs: Record<string, string> = {};
    for (const [written, value] of xml.attrs) {
      const [attributePrefix, attributeLocal] = splitName(written);
      const isOldHref =
        attributeLocal === 'href' &&
        !!namespaces(attributePrefix)?.endsWith('/xlink') &&
        !xml.attrs.has('href');
      const attribute = isOldHref ? 'href' : written;
      if (local === 'a' && attribute === 'href') continue;
      const safe = inventory.selectedData.has(attribute)
        ? value
        : safeAttribute(scope, tag, attribute, value);
      if (safe !== undefined) attrs[attribute] = safe;
    }
    if (attrs.id && inventory.styleSheets.length && inventory.used.has(xml.attrs.get('id') ?? ''))
      attrs[USED_ATTRIBUTE] = scope.name;

    const children = tag === 'foreignObject' ? [...safeLabel(scope, xml)] : [];
    const node = element(tag, attrs, children);
    if (attrs.id && !byAddress.has(`#${attrs.id}`)) byAddress.set(`#${attrs.id}`, node);
    if (tag === 'style') children.push(safeStyleSheet(scope, textOf(xml)));
    else if (tag === 'title' || tag === 'desc') children.push(textOf(xml));
    else if (tag !== 'foreignObject') {
      const holdsText = inText || tag === 'text';
      for (const child of xml.children) {
        const kept =
          typeof child === 'string' ? holdsText && child : rebuild(child, namespaces, holdsText);
        if (kept) children.push(kept);
      }
    }
    return node;
  }

  const root = rebuild(source, UNDECLARED, false);
  if (root?.tag !== 'svg')
    throw new LimnerError(SCOPE, 'NOT_AN_IMAGE', `this is not an SVG: its root is <${source.tag}>`);
  checkUseExpansion(root, byAddress);
  for (const warning of warnings.values()) onWarning?.(warning);

  // With a viewBox, the picture scales instead of being cut off.
  const size = [root.attrs.width, root.attrs.height].map((side) =>
    rounded(toPixels(side as string | undefined)),
  );
  const viewBox =
    root.attrs.viewBox ?? (size.every((side) => side > 0) ? `0 0 ${size.join(' ')}` : undefined);
  return element(
    'svg',
    {
      xmlns: SVG_NAMESPACE,
      ...root.attrs,
      ...(viewBox && { viewBox }),
      [SCOPE_ATTRIBUTE]: scope.name,
    },
    root.children,
  );
}
