import type { Part, Style } from './svg-document.js';

/** The computed styles of an SVG in a page, each read once for all the elements that are styled alike. */
export interface PageStyles {
  styleOf(part: Part): Style;
  /** The elements that a rule may pick by their place or their geometry, as the SVG is now. */
  singledOut(): Element[];
  /** Whether an element has any `data-draw` attribute. */
  isDirected(part: Part): boolean;
  mayTransition(part: Part): boolean;
}

/** In a smaller SVG, reading each element is quicker than going through the page's rules. */
const MANY_ELEMENTS = 100;
/** Attributes that differ between shapes that are styled alike. */
const GEOMETRY = /^(d|points|transform|width|height|r|[cr]?[xy]|[xy][12])$/;
const SINGLES_OUT =
  /:(nth|first|last|only|has|empty)|[+~](?!=)|\[(d|points|transform|width|height|r|[cr]?[xy][12]?)\W/;

/** The selectors that can tell apart elements with the same attributes and ancestors. Throws for a style sheet from another origin. */
function singlingSelectors(rules: CSSRuleList, outer = ':root'): string[] {
  return Array.from(rules as Iterable<Partial<CSSStyleRule & CSSImportRule>>).flatMap((rule) => {
    const selector = rule.selectorText?.replaceAll('&', `:is(${outer})`);
    const inner = (rule.styleSheet ?? rule).cssRules;
    return [
      ...(selector && SINGLES_OUT.test(selector) ? [selector] : []),
      ...(inner?.length ? singlingSelectors(inner, selector ?? outer) : []),
    ];
  });
}

/** One selector for the elements whose styles must be read one by one. */
function singlingSelector(svg: SVGSVGElement): string {
  if (svg.getElementsByTagName('*').length < MANY_ELEMENTS) return '*';
  const { styleSheets, adoptedStyleSheets = [] } = svg.getRootNode() as Document;
  try {
    const sheets = [...styleSheets, ...adoptedStyleSheets];
    // `:is()` forgives a selector that this browser does not know.
    return `:is(${sheets.flatMap(({ cssRules }) => singlingSelectors(cssRules)).join()})`;
  } catch {
    return '*';
  }
}

function readOnce(element: Element): Style {
  const computed = getComputedStyle(element);
  const values: Partial<Record<string, string>> = {};
  return (property) => (values[property] ??= computed.getPropertyValue(property));
}

/** Elements are styled alike if their parents are, and they differ only in their geometry. */
interface Likeness {
  style: Style;
  isDirected: boolean;
  mayTransition: boolean;
  children: Map<string, Likeness>;
}

export function readPageStyles(svg: SVGSVGElement): PageStyles {
  const selector = singlingSelector(svg);
  const singledOut = (): Element[] => [...svg.querySelectorAll(selector)];
  const singles = new Set(singledOut());
  const known = new Map<Part, Likeness>();

  function likenessOf(part: Part): Likeness {
    let likeness = known.get(part);
    if (likeness) return likeness;
    const element = part as Element;
    let key = element.localName;
    for (const name of element.getAttributeNames())
      if (!GEOMETRY.test(name)) key += `\0${name}=${element.getAttribute(name)}`;
    // The root, and what a `<use>` shows from elsewhere, have no kin.
    const parent = element === svg || singles.has(element) ? null : element.parentElement;
    const kin = parent && likenessOf(parent).children;
    likeness = kin?.get(key) ?? {
      style: readOnce(element),
      isDirected: key.includes('\0data-draw'),
      // Asked for later, after a write, it would make the browser work out styles again.
      mayTransition: getComputedStyle(element).transitionDuration !== '0s',
      children: new Map(),
    };
    kin?.set(key, likeness);
    known.set(part, likeness);
    return likeness;
  }

  return {
    styleOf: (part) => likenessOf(part).style,
    isDirected: (part) => likenessOf(part).isDirected,
    mayTransition: (part) => likenessOf(part).mayTransition,
    singledOut,
  };
}
