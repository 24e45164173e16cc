import type { ElementNode } from '../../svg/element-tree.js';

/** The part of a DOM element that drawing reads. An export has a tree of its own with the same. */
export interface Part {
  readonly localName: string;
  readonly parentElement: Part | null;
  readonly children: Iterable<Part> & ArrayLike<Part | undefined>;
  readonly childNodes: Iterable<
    Part | { readonly nodeType: number; readonly textContent: string | null }
  >;
  getAttribute(name: string): string | null;
  getAttributeNames(): string[];
}

/** Gives the computed value of a CSS property. */
export type Style = (property: string) => string;

/** An SVG to be drawn: in a page, or as a tree on its way to a file. */
export interface SvgDocument {
  readonly root: Part;
  /** What the ids that are added start with. */
  readonly name: string;
  /** Whether it is played in a page, where a line can be measured when its turn comes. */
  readonly isLive: boolean;
  /** Whether it holds a `<use>` or a `<switch>`. */
  readonly hasInstances: boolean;
  /** The reader's language, by which a `<switch>` may choose. */
  readonly language: string;
  /** It may be that of another element that is styled alike, so it does not tell of geometry. */
  styleOf(part: Part): Style;
  ownStyleOf(part: Part): Style;
  /** False if the element has no `data-draw` attribute of any kind. */
  isDirected(part: Part): boolean;
  byId(id: string): Part | null | undefined;
  /** Adds an element after `anchor`, or as its first or last child. */
  add(node: ElementNode, place: 'after' | 'prepend' | 'append', anchor: Part): Part;
  /** Screen px to one unit of the viewBox, as far as that is known. */
  zoom(): number;
}

/** Declarations for a `style` attribute. Those with no value are left out. */
export function declarations(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .flatMap(([property, value]) =>
      value === undefined || value === '' ? [] : `${property}:${value}`,
    )
    .join(';');
}

export function valuesOf(style: Style, properties: readonly string[]): Record<string, string> {
  return Object.fromEntries(properties.map((property) => [property, style(property)]));
}
