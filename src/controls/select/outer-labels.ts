/** What the page's own `label` elements say of a control. */
export interface OuterLabel {
  text: string;
  /** Whether one is round the control, so that the browser would take the control's own words into its name. */
  wraps: boolean;
}

function textOutside(node: Node, root: Element): string {
  if (node === root || (node as Element).ariaHidden === 'true') return ' ';
  if (node.nodeType === Node.TEXT_NODE) return node.textContent ?? '';
  return [...node.childNodes].map((child) => textOutside(child, root)).join('');
}

export function readOuterLabel(
  root: Element,
  opener: HTMLButtonElement | null,
): OuterLabel | undefined {
  const labels = [...(opener?.labels ?? [])];
  const text = labels
    .map((label) => textOutside(label, root))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
  return text ? { text, wraps: labels.some((label) => label.contains(root)) } : undefined;
}

/** Whether the browser will pass this click on to the opener, as it does one on a label's text. */
export function isLabelClick(
  { target, defaultPrevented }: MouseEvent,
  opener: HTMLElement | null,
): boolean {
  const nearest = (target as Element).closest?.('label, a[href], button, input, select, textarea');
  return !defaultPrevented && !!opener && (nearest as HTMLLabelElement | null)?.control === opener;
}
