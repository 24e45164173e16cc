/** Attributes by their names in markup, `style` as an object, and handlers such as `onKeydown`. */
export type PartProps = Record<string, unknown>;

/** A framework's way to make an element. Unlike an element tree, it can carry handlers and users' markup. */
export type CreatePart<Node> = (tag: string, props: PartProps, ...children: unknown[]) => Node;

/** The value of a `data-*` attribute that is either there or not. */
export function flag(on: unknown): '' | undefined {
  return on ? '' : undefined;
}

/** A line icon on a grid of 20. */
export function icon<Node>(h: CreatePart<Node>, path: string): Node {
  const props = { class: 'limner-glyph', viewBox: '0 0 20 20', 'aria-hidden': 'true' };
  return h('svg', props, h('path', { d: path }));
}
