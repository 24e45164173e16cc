import { element, type ElementNode } from '../../svg/element-tree.js';
import { toPixels } from '../../svg/geometry/units.js';
import { MAX_DEPTH, MAX_ELEMENTS } from '../../svg/import/limits.js';
import { declarations, type Part, type SvgDocument, valuesOf } from './svg-document.js';

/** The inherited properties that decide how a shape is painted. */
const PAINT = [
  'color',
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-opacity',
  'stroke-width',
  'stroke-linecap',
  'stroke-linejoin',
  'stroke-miterlimit',
];

/** What a `<switch>` can show with no stand-in beside it. */
const STAYS_IN_SWITCH = /^(g|a|svg|text|image|foreignObject)$/;
const COMMENT_NODE = 8;
const CONTAINER = /^(svg|g|a|switch)$/;

export function isContainer(part: Part): boolean {
  return CONTAINER.test(part.localName);
}

/** The children that are shown: all of them or, of a `<switch>`, the first whose conditions hold. */
export function shownChildren({ language }: SvgDocument, parent: Part): Part['children'] {
  if (parent.localName !== 'switch') return parent.children;
  const tongue = (tag: string): string => tag.trim().split('-')[0];
  const chosen = [...parent.children].find(
    (child) =>
      !/^(title|desc|metadata)$/.test(child.localName) &&
      (child.getAttribute('requiredExtensions')?.includes('w3.org/199') ?? true) &&
      (child.getAttribute('systemLanguage') ?? language)
        .split(',')
        .map(tongue)
        .includes(tongue(language)),
  );
  return chosen ? [chosen] : [];
}

function attributesOf(part: Part, without: RegExp): Record<string, string> {
  const names = part.getAttributeNames().filter((name) => !without.test(name));
  return Object.fromEntries(
    names.map((name) => [name.replace('xlink:', ''), part.getAttribute(name) as string]),
  );
}

/**
 * The shapes that a `<use>` shows are shared with its other instances and out of reach. To draw
 * each on its own, a copy of them stands in for it. A `<switch>` of shapes gets a copy too, as it
 * would show nothing that is added to it.
 *
 * Returns each one that could be copied, with an invisible group after it that holds the copy.
 */
export function copyInstances(artwork: SvgDocument): Map<Part, Part> {
  const entered = new Set<Part>();
  let room = MAX_ELEMENTS;
  /** The `<use>` elements that are being copied, the innermost last. */
  const contexts: Part[] = [];

  /** `context-fill` and `context-stroke` are the paints of the `<use>`, which a copy does not have. */
  function inContext(value: string, depth = contexts.length): string {
    const paint = /^context-(fill|stroke)$/.exec(value)?.[1];
    return paint && depth
      ? inContext(artwork.styleOf(contexts[depth - 1])(paint), depth - 1)
      : value;
  }

  function copy(part: Part): ElementNode {
    room--;
    entered.add(part);
    const node = (part.localName === 'use' && instance(part)) || plainCopy(part);
    entered.delete(part);
    return node;
  }

  /** Rules that select by id or by place do not reach a copy, so what they set is written on it. */
  function styleFor(part: Part): string {
    const own = artwork.styleOf(part);
    const inherited = artwork.styleOf(part.parentElement ?? part);
    const changed = PAINT.filter((property) => own(property) !== inherited(property));
    return `${declarations(valuesOf(own, changed))};${part.getAttribute('style') ?? ''}`.replace(
      /context-(fill|stroke)/g,
      (value) => inContext(value),
    );
  }

  function plainCopy(part: Part): ElementNode {
    const isSwitch = part.localName === 'switch';
    const children = [...(isSwitch ? shownChildren(artwork, part) : part.childNodes)].flatMap(
      (child): ElementNode['children'] => {
        if (!('localName' in child))
          return child.nodeType === COMMENT_NODE ? [] : [child.textContent ?? ''];
        return /^(script|style|defs|foreignObject)$/.test(child.localName) ? [] : [copy(child)];
      },
    );
    return element(
      isSwitch ? 'g' : part.localName,
      { ...attributesOf(part, /^(id$|on|xmlns|(?!xlink:|xml:).*:)/), style: styleFor(part) },
      children,
    );
  }

  function instance(use: Part): ElementNode | undefined {
    const {
      href,
      x,
      y,
      width,
      height,
      transform = '',
      ...rest
    } = attributesOf(use, /^(id$|on|xmlns|(?!xlink:href).*:)/);
    const target = href?.[0] === '#' && artwork.byId(href.slice(1));
    const offset = [x, y].map((length = '0') => toPixels(length));
    if (
      !target ||
      entered.has(target) ||
      entered.size > MAX_DEPTH ||
      room < 0 ||
      offset.some(Number.isNaN)
    )
      return undefined;
    contexts.push(use);
    const { tag, attrs, children } = copy(target);
    contexts.pop();
    const isViewport = tag === 'symbol' || tag === 'svg';
    const content = element(
      isViewport ? 'svg' : tag,
      {
        ...attrs,
        ...(isViewport && { width: width ?? attrs.width, height: height ?? attrs.height }),
      },
      children,
    );
    return element(
      'g',
      { ...rest, transform: `${transform} translate(${offset.join()})`, style: styleFor(use) },
      [content],
    );
  }

  function usesIn(parent: Part): Part[] {
    return [...shownChildren(artwork, parent)].flatMap((part) => {
      const needsCopy =
        part.localName === 'switch'
          ? [...shownChildren(artwork, part)].some(
              (child) => !STAYS_IN_SWITCH.test(child.localName),
            )
          : part.localName === 'use';
      return needsCopy ? [part] : isContainer(part) ? usesIn(part) : [];
    });
  }

  // Every style is read before anything is added.
  const standIns = (artwork.hasInstances ? usesIn(artwork.root) : []).flatMap((use) => {
    const node = copy(use);
    // Rules for the place that the group takes must not paint it.
    const style = `${declarations(valuesOf(artwork.styleOf(use), PAINT))};opacity:0`;
    return node.tag === 'g' ? [[use, element('g', { style }, [node])] as const] : [];
  });
  return new Map(standIns.map(([use, node]) => [use, artwork.add(node, 'after', use)]));
}
