import { type ElementNode, importSVG, toMarkup } from 'limner/svg';
import type { Artwork } from './samples.js';

/** Attributes to write on an element. `undefined` takes one away. */
export type Directions = Record<string, string | undefined>;

/** An element of an artwork. Its place is its index among the root's descendants, in document order. */
export interface Entry {
  node: ElementNode;
  /** The place of the group that it is in, or -1. */
  parent: number;
  /** Whether it is a shape, or a group, that a drawing shows. */
  isShown: boolean;
}

const GROUP = /^(svg|g|switch)$/;
const SHAPE = /^(path|rect|circle|ellipse|line|polyline|polygon|text|image|use|foreignObject)$/;

export function isShape({ node, isShown }: Entry): boolean {
  return isShown && SHAPE.test(node.tag);
}

function treeOf(source: Artwork['source']): ElementNode {
  return importSVG(source, { scope: 'art' });
}

export function entriesOf({ source }: Artwork): Entry[] {
  const entries: Entry[] = [];
  function visit({ tag, children }: ElementNode, parent: number, isShown: boolean): void {
    for (const node of children) {
      if (typeof node === 'string') continue;
      const entry = { node, parent, isShown: isShown && GROUP.test(tag) };
      visit(node, entries.push(entry) - 1, entry.isShown);
    }
  }
  visit(treeOf(source), -1, true);
  return entries;
}

/** The artwork with `changes` written on the element at `place`. It is always made anew from the file as it came. */
export function withDirections(artwork: Artwork, place: number, changes: Directions): Artwork {
  const { original = artwork.source, directions: before = {} } = artwork;
  const directions = { ...before, [place]: { ...before[place], ...changes } };
  let next = -1;
  function rewrite({ tag, attrs, children }: ElementNode): ElementNode {
    return {
      tag,
      attrs: { ...attrs, ...directions[next++] },
      children: children.map((child) => (typeof child === 'string' ? child : rewrite(child))),
    };
  }
  return { name: artwork.name, source: toMarkup(rewrite(treeOf(original))), original, directions };
}

/** What the import of a file leaves out. */
export function warningsOf({ source, original = source }: Artwork): string[] {
  const messages: string[] = [];
  importSVG(original, { onWarning: ({ message }) => messages.push(`${message}.`) });
  return messages;
}
