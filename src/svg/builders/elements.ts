import { type Attributes, element, type ElementNode } from '../element-tree.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE } from '../to-dom.js';
import type { SvgAttributes } from './attributes.js';

/** An element, text, a list of children, or nothing, so that `condition && child` works. */
export type SvgChild =
  ElementNode | string | number | false | null | undefined | readonly SvgChild[];

export type SvgBuilders = {
  readonly [Tag in keyof SvgAttributes]: (
    attributes?: SvgAttributes[Tag],
    ...children: SvgChild[]
  ) => ElementNode;
};

const TAGS: Record<keyof SvgAttributes, true> = {
  svg: true,
  g: true,
  defs: true,
  symbol: true,
  use: true,
  switch: true,
  a: true,
  view: true,
  title: true,
  desc: true,
  metadata: true,
  style: true,
  image: true,
  foreignObject: true,
  path: true,
  rect: true,
  circle: true,
  ellipse: true,
  line: true,
  polyline: true,
  polygon: true,
  text: true,
  tspan: true,
  textPath: true,
  linearGradient: true,
  radialGradient: true,
  stop: true,
  pattern: true,
  marker: true,
  mask: true,
  clipPath: true,
  animate: true,
  animateTransform: true,
  animateMotion: true,
  mpath: true,
  set: true,
};

function flatten(child: SvgChild): (ElementNode | string)[] {
  if (Array.isArray(child)) return child.flatMap(flatten);
  return typeof child === 'number' ? [`${child}`] : child ? [child as ElementNode | string] : [];
}

function usesXlink({ attrs, children }: ElementNode): boolean {
  return (
    Object.keys(attrs).some((name) => name.startsWith('xlink:')) ||
    children.some((child) => typeof child !== 'string' && usesXlink(child))
  );
}

/** An `<svg>` with the namespaces that it needs as a file of its own. */
function withNamespaces(root: ElementNode): ElementNode {
  const xlink = usesXlink(root) && { 'xmlns:xlink': XLINK_NAMESPACE };
  return { ...root, attrs: { xmlns: SVG_NAMESPACE, ...xlink, ...root.attrs } };
}

function createBuilders(): SvgBuilders {
  const builders = Object.keys(TAGS).map((tag) => [
    tag,
    (attributes: Attributes = {}, ...children: SvgChild[]) => {
      const node = element(tag, attributes, flatten(children));
      return tag === 'svg' ? withNamespaces(node) : node;
    },
  ]);
  return Object.fromEntries(builders) as SvgBuilders;
}

/** A typed builder for each element: `svg.circle({ r: 4 })`. */
export const svg: SvgBuilders = /* @__PURE__ */ createBuilders();
