import { PLAIN_ATTRIBUTES } from './allow-list.js';
import { SMIL } from './end-states.js';
import { checkLimit, MAX_VALUE_LENGTH } from './limits.js';
import type { XmlElement } from './xml.js';

/** What rebuilding one element must know of the rest of its file. */
export interface Inventory {
  styleSheets: string[];
  /** The text of every `class` attribute. */
  classLists: Set<string>;
  /** The `data-` attributes that its rules select by. */
  selectedData: Set<string>;
  /** The ids that a `<use>` shows. */
  used: Set<string>;
  /** The SMIL elements of each element, which is given by its id where they name one. */
  animators: Map<XmlElement | string, XmlElement[]>;
}

const MAX_SELECTED_DATA = 1000;

export function localName({ tag }: XmlElement): string {
  return tag.slice(tag.indexOf(':') + 1);
}

export function textOf({ children }: XmlElement): string {
  return children.filter((child) => typeof child === 'string').join('');
}

function linkedId({ attrs }: XmlElement): string | undefined {
  for (const [name, value] of attrs) if (/(^|:)href$/.test(name)) return value.trim().slice(1);
  return undefined;
}

export function takeInventory(root: XmlElement): Inventory {
  const found: Inventory = {
    styleSheets: [],
    classLists: new Set(),
    selectedData: new Set(),
    used: new Set(),
    animators: new Map(),
  };
  function visit(xml: XmlElement, parent: XmlElement): void {
    const tag = localName(xml);
    for (const [name, { length }] of xml.attrs)
      if (length > MAX_VALUE_LENGTH && PLAIN_ATTRIBUTES.test(name) && !/^(d|points)$/.test(name))
        checkLimit(length, MAX_VALUE_LENGTH, `characters in one ${name}`);
    found.classLists.add(xml.attrs.get('class') ?? '');
    if (tag === 'style') found.styleSheets.push(textOf(xml));
    else if (tag === 'use') found.used.add(linkedId(xml) ?? '');
    else if (SMIL.test(tag)) {
      const target = linkedId(xml) ?? parent;
      if (!found.animators.get(target)?.push(xml)) found.animators.set(target, [xml]);
    }
    for (const child of xml.children) if (typeof child !== 'string') visit(child, xml);
  }
  visit(root, root);
  for (const css of found.styleSheets)
    for (const [, name] of css.matchAll(/\[\s*(data-(?!limner|animpath)[a-z\d-]+)/g))
      if (found.selectedData.size < MAX_SELECTED_DATA) found.selectedData.add(name);
  return found;
}
