import { element, type ElementNode } from '../../../svg/element-tree.js';
import type { Part } from '../svg-document.js';

interface Text {
  readonly nodeType: 3;
  readonly textContent: string;
}

/** An element that can be changed, with as much of the DOM's interface as a drawing reads. */
export class EditableElement implements Part {
  localName: string;
  readonly parentElement: EditableElement | null;
  readonly attrs = new Map<string, string>();
  /** What is added after it, kept here so that adding takes no search through its siblings. */
  readonly followers: EditableElement[] = [];
  readonly #own: (EditableElement | Text)[];

  constructor({ tag, attrs, children }: ElementNode, parent: EditableElement | null = null) {
    this.localName = tag;
    this.parentElement = parent;
    for (const [name, value] of Object.entries(attrs))
      if (value !== undefined) this.attrs.set(name, `${value}`);
    this.#own = children.map((child) =>
      typeof child === 'string'
        ? { nodeType: 3, textContent: child }
        : new EditableElement(child, this),
    );
  }

  get childNodes(): (EditableElement | Text)[] {
    return this.#own.flatMap((child): (EditableElement | Text)[] =>
      child instanceof EditableElement ? [child, ...child.followers] : [child],
    );
  }

  get children(): EditableElement[] {
    return this.childNodes.filter((child) => child instanceof EditableElement);
  }

  get text(): string {
    return this.#own
      .map((child) => (child instanceof EditableElement ? '' : child.textContent))
      .join('');
  }

  set text(textContent: string) {
    this.#own.splice(0, Infinity, { nodeType: 3, textContent });
  }

  getAttribute(name: string): string | null {
    return this.attrs.get(name) ?? null;
  }

  getAttributeNames(): string[] {
    return [...this.attrs.keys()];
  }

  /** Adds to a list in an attribute, such as `class` or `style`. */
  extend(name: string, separator: string, value: string): void {
    this.attrs.set(name, [this.attrs.get(name), value].filter(Boolean).join(separator));
  }

  add(node: ElementNode, place: 'after' | 'prepend' | 'append'): EditableElement {
    const added = new EditableElement(node, place === 'after' ? this.parentElement : this);
    if (place === 'after') this.followers.push(added);
    else this.#own[place === 'append' ? 'push' : 'unshift'](added);
    return added;
  }

  /** Takes another tag and other content, and keeps its attributes and its place. */
  become(tag: string, children: ElementNode[]): void {
    this.localName = tag;
    this.#own.length = 0;
    for (const child of children) this.add(child, 'append');
  }

  /** Itself and everything in it, in document order. */
  all(): EditableElement[] {
    return [this, ...this.children.flatMap((child) => child.all())];
  }

  toNode(): ElementNode {
    const children = this.childNodes.map((child) =>
      child instanceof EditableElement ? child.toNode() : child.textContent,
    );
    return element(this.localName, Object.fromEntries(this.attrs), children);
  }
}
