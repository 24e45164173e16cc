/** The element that holds the ink while text is written. No page has rules for such a name. */
export const LAYER_TAG = 'limner-ink';

/** Past this many characters, text simply shows. */
export const MOST_CHARACTERS = 10_000;

/** What is in these is not laid out as a page's text is. */
const NOT_TEXT = `${LAYER_TAG},script,style,noscript,textarea,select,svg,math,canvas,video,audio,object`;

export interface FoundText {
  nodes: Text[];
  /** The element itself and all within it, but for what is within a part that holds no text of the page. */
  elements: HTMLElement[];
}

/** The text within `root`, in its order. The pen may be in there, and is left out. */
export function findText(root: HTMLElement, pen?: Element): FoundText {
  const found: FoundText = { nodes: [], elements: [] };
  const visit = (element: HTMLElement): void => {
    if (element.localName !== LAYER_TAG) found.elements.push(element);
    if (element === pen || element.matches(NOT_TEXT)) return;
    for (const child of element.childNodes) {
      if (child.nodeType === Node.ELEMENT_NODE) visit(child as HTMLElement);
      else if (child.nodeType === Node.TEXT_NODE && child.nodeValue?.trim())
        found.nodes.push(child as Text);
    }
  };
  visit(root);
  return found;
}

export function joinText({ nodes }: FoundText): string {
  return nodes.map((node) => node.data).join('');
}

/** The nearest element that has a box of its own, from `element` up to `last` at most. */
export function findBox(element: HTMLElement, last?: HTMLElement): HTMLElement {
  const isInline = /^(inline|contents|ruby.*)$/.test(getComputedStyle(element).display);
  return isInline && element !== last && element.parentElement
    ? findBox(element.parentElement, last)
    : element;
}
