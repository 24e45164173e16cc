import { element, type ElementNode } from '../../svg/element-tree.js';
import { declarationsIn, rulesIn, splitOutside } from '../../svg/import/css-syntax.js';
import { checkLimit, MAX_SIZE } from '../../svg/import/limits.js';
import { SCOPE_ATTRIBUTE } from '../../svg/import/safe-css.js';

type Rule = [selectors: string[], declarations: string];
type Properties = ReadonlyMap<string, string>;

const ROOT = `[${SCOPE_ATTRIBUTE}]`;
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,(?:[^()]|\([^()]*\))*)?\)/g;
const MAX_VARIABLE_DEPTH = 4;

/** The importer ties each selector to its own picture with `:where()` and `:is()`. */
function unscoped(selector: string): string {
  const written = /^:where\([^)]*\):is\((.*)\)$/s.exec(selector)?.[1] ?? selector;
  return written === 'svg' || written.replace(/=[\w-]+/, '') === ROOT ? ROOT : written;
}

/** The rules that hold on any screen. */
function rulesOf(css: string): Rule[] {
  return rulesIn(css).flatMap(([prelude, body]): Rule[] => {
    if (!prelude.startsWith('@')) return [[splitOutside(prelude, ',').map(unscoped), body]];
    return /^@media\s+(only\s+)?(screen|all)$/i.test(prelude) ? rulesOf(body) : [];
  });
}

function styleSheetsIn({ tag, children }: ElementNode): string[] {
  return children.flatMap((child) =>
    typeof child !== 'string' ? styleSheetsIn(child) : tag === 'style' ? [child] : [],
  );
}

/**
 * Rewrites an imported SVG's styles in the CSS that sharp's renderer knows, which has no `:is()`,
 * no `@media`, no variables and no background. Variables count where the root sets them.
 */
export function withPlainStyles(root: ElementNode): { root: ElementNode; background?: string } {
  const onRoot: Properties = new Map(
    styleSheetsIn(root)
      .flatMap(rulesOf)
      .flatMap(([selectors, body]) => (selectors.includes(ROOT) ? [body] : []))
      .concat(`${root.attrs.style ?? ''}`)
      .flatMap(declarationsIn),
  );

  let added = 0;
  function resolve(css: string, depth = 0): string {
    return css.replace(VARIABLE, (whole, name: string) => {
      const value = onRoot.get(name);
      // The renderer uses the fallback of what is left.
      if (value === undefined || depth > MAX_VARIABLE_DEPTH) return whole;
      checkLimit((added += whole.length + value.length), MAX_SIZE, 'characters of CSS variables');
      return resolve(value, depth + 1);
    });
  }

  const plainSheet = (css: string): string =>
    rulesOf(css)
      .map(([selectors, body]) => `${selectors.join()}{${resolve(body)}}`)
      .join('');

  function rewrite({ tag, attrs, children }: ElementNode): ElementNode {
    const resolved = Object.entries(attrs).map(([name, value]): [string, typeof value] => [
      name,
      typeof value === 'string' && name !== 'href' ? resolve(value) : value,
    ]);
    return element(
      tag,
      Object.fromEntries(resolved),
      // The renderer shows no HTML, and must go on to the fallback in a `<switch>`.
      children
        .filter((child) => typeof child === 'string' || child.tag !== 'foreignObject')
        .map((child) =>
          typeof child !== 'string' ? rewrite(child) : tag === 'style' ? plainSheet(child) : child,
        ),
    );
  }

  const background = onRoot.get('background-color') ?? onRoot.get('background');
  return { root: rewrite(root), background: background && resolve(background) };
}
