import type { CreatePart, PartProps } from '../controls/parts.js';
import { SVG_NAMESPACE } from '../svg/to-dom.js';

/** A part that a layout asks for. Its children keep their keys from one render to the next. */
export class Part {
  constructor(
    readonly tag: string,
    readonly props: PartProps,
    readonly children: Map<string, Child>,
  ) {}
}

type Child = Part | Node | string;

interface Rendered {
  child: Child;
  node: Node;
  within: Map<string, Rendered>;
}

/** React's ways to tell a part from its siblings, and to say which options are selected. */
const NOT_ATTRIBUTES = ['key', 'defaultValue'];
/** These say `false` in words; any other attribute says so by its absence. */
const SPELT_OUT = /^(aria-|data-|spellcheck)/;

/** A child with no key goes by its place, in which those that are left out count too. */
function keyed(children: unknown[], path = '', found = new Map<string, Child>()): typeof found {
  children.forEach((child, index) => {
    if (Array.isArray(child)) keyed(child, `${path}${index}/`, found);
    else if (child instanceof Part) {
      const key = child.props.key as string | number | undefined;
      found.set(`${path}${key === undefined ? index : `#${key}`} ${child.tag}`, child);
    } else if (child && typeof child === 'object') found.set(path + index, child as Node);
    else if (child === 0 || (child && child !== true))
      found.set(`${path}${index} text`, `${child as string}`);
  });
  return found;
}

/** Makes a control's part for plain DOM. */
export const createPart: CreatePart<Part> = (tag, props, ...children) =>
  new Part(tag, props, keyed(children));

/** For `::part()`: the class `limner-select-option` gives `option`, and `limner-select` gives `select`. */
export function partName(className: string): string {
  return className.replace(/limner-((select|pagination)-)?/g, '');
}

function setStyle(style: CSSStyleDeclaration, before: object = {}, after: object = {}): void {
  for (const name of Object.keys({ ...before, ...after })) {
    const [old, value = ''] = [before, after].map((all) => (all as Record<string, string>)[name]);
    if (value === old) continue;
    if (name.startsWith('--')) style.setProperty(name, value);
    else Object.assign(style, { [name]: value });
  }
}

function setProps(element: HTMLElement, before: PartProps, after: PartProps): void {
  for (const name of Object.keys({ ...before, ...after })) {
    const [old, value] = [before[name], after[name]];
    if (name === 'value' && element.localName === 'input') {
      // Writing the same text again would move the caret.
      const input = element as HTMLInputElement;
      if (input.value !== value) input.value = value as string;
    } else if (value === old || NOT_ATTRIBUTES.includes(name)) continue;
    else if (name === 'style') setStyle(element.style, old as object, value as object);
    else if (/^on[A-Z]/.test(name)) {
      const type = name.slice('on'.length).toLowerCase();
      if (old) element.removeEventListener(type, old as EventListener);
      if (value) element.addEventListener(type, value as EventListener);
    } else if (value === undefined || value === null) element.removeAttribute(name);
    else if (typeof value === 'boolean' && !SPELT_OUT.test(name))
      element.toggleAttribute(name, value);
    else element.setAttribute(name, `${value as string}`);
  }
  if (after.class && after.class !== before.class)
    element.setAttribute('part', partName(after.class as string));
}

function createNode(parent: Node, child: Child): Node {
  const page = parent.ownerDocument!;
  if (typeof child === 'string') return page.createTextNode(child);
  if (!(child instanceof Part)) {
    // A fragment is emptied when it is inserted, so it could not be found again.
    if (child.nodeType !== Node.DOCUMENT_FRAGMENT_NODE) return child;
    const wrapper = page.createElement('span');
    wrapper.style.display = 'contents';
    wrapper.append(child);
    return wrapper;
  }
  return child.tag === 'svg' || (parent as Element).namespaceURI === SVG_NAMESPACE
    ? page.createElementNS(SVG_NAMESPACE, child.tag)
    : page.createElement(child.tag);
}

function patch(
  parent: Node,
  before: Map<string, Rendered>,
  children: Map<string, Child>,
): Map<string, Rendered> {
  // What goes is taken out first, so that what stays need not move, and keeps the focus.
  for (const [key, { child, node }] of before) {
    const next = children.get(key);
    if (next === child || typeof next === 'string' || next instanceof Part) continue;
    before.delete(key);
    if (node.parentNode === parent) parent.removeChild(node);
  }
  const after = new Map<string, Rendered>();
  let place = parent.firstChild;
  for (const [key, child] of children) {
    const old = before.get(key);
    const node = old?.node ?? createNode(parent, child);
    let within = old?.within ?? new Map<string, Rendered>();
    if (child instanceof Part) {
      setProps(node as HTMLElement, (old?.child as Part | undefined)?.props ?? {}, child.props);
      // The controller writes the options of a control's unseen field.
      if (child.tag !== 'select') within = patch(node, within, child.children);
    } else if (typeof child === 'string' && node.nodeValue !== child) node.nodeValue = child;
    if (node === place) place = place.nextSibling;
    else parent.insertBefore(node, place);
    after.set(key, { child, node, within });
  }
  return after;
}

/** Takes over `root`, and returns the function that brings it in line with a layout, in place. */
export function createRenderer(root: ParentNode): (part: Part | null) => void {
  let rendered = new Map<string, Rendered>();
  root.replaceChildren();
  return (part) => {
    rendered = patch(root, rendered, keyed([part]));
  };
}
