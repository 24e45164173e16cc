import { curveLength } from '../../../svg/geometry/curve.js';
import { parsePath } from '../../../svg/geometry/parse-path.js';
import { shapeData, type Viewport } from '../../../svg/geometry/shapes.js';
import { numbersIn, rounded, toPixels } from '../../../svg/geometry/units.js';
import { rulesIn, unquoted } from '../../../svg/import/css-syntax.js';
import type { Cascade } from './cascade.js';
import type { EditableElement } from './editable-element.js';

const GEOMETRY = /^(d|r|[cr]?[xy]|width|height)$/;
const HAS_CSS_GEOMETRY = /^(path|rect|circle|ellipse|image|foreignObject)$/;
const DASHES = ['stroke-dasharray', 'stroke-dashoffset'];

const PHYSICAL_LENGTH = /(?<![^\s,:])-?[\d.]{1,20}(in|cm|mm|pt|pc)(?![^\s,;])/g;
const HOLDS_NAMES = /^(id|class|href)$/;

/** sharp's inch is 72 px, where a browser's is 96. */
function inPixels(value: string): string {
  return value.replace(PHYSICAL_LENGTH, (length) => `${rounded(toPixels(length))}px`);
}

/** A shape's dashes in user units, where its `pathLength` gives them another. */
function absoluteDashes(node: EditableElement, cascade: Cascade, viewport: Viewport): string[] {
  const stated = Number(node.getAttribute('pathLength'));
  const style = cascade.styleOf(node);
  if (!(stated > 0) || style('stroke-dasharray') === 'none') return [];
  const data = shapeData(node.localName, (name) => node.getAttribute(name), viewport) ?? '';
  const length = parsePath(data)
    .subpaths.flatMap(({ curves }) => curves)
    .reduce((sum, curve) => sum + curveLength(curve), 0);
  const scaled = (list: string): string =>
    numbersIn(list)
      .map((value) => rounded((value * length) / stated))
      .join(' ');
  return DASHES.map((property) => `${property}:${scaled(style(property))}`);
}

/**
 * Writes each element's styles on the element itself, for renderers that are not browsers. sharp's
 * has no `:is()`, variables, geometry in CSS, `mask-image` or `pathLength`.
 */
export function writePlainStyles(
  root: EditableElement,
  cascade: Cascade,
  viewport: Viewport,
): void {
  const elements = root.all();
  // Rules may select by attribute, so all are matched before any attribute changes.
  const declared = elements.map((node) => [...cascade.declaredOn(node)]);
  elements.forEach((node, index) => {
    const style: string[] = [];
    for (const [property, { value, weight }] of declared[index].sort(
      ([, a], [, b]) => a.weight - b.weight,
    )) {
      const hasVariable = value.includes('var(');
      const isAttribute = weight < 0;
      if (/^(--|background)/.test(property) || (isAttribute && !hasVariable)) continue;
      const plain = hasVariable ? cascade.styleOf(node)(property) : value;
      if (!GEOMETRY.test(property))
        style.push(`${property === 'mask-image' ? 'mask' : property}:${plain}`);
      else if (HAS_CSS_GEOMETRY.test(node.localName))
        node.attrs.set(property, unquoted(plain.replace(/^path\((.*)\)$/s, '$1')));
    }
    style.push(...absoluteDashes(node, cascade, viewport));
    node.attrs.delete('pathLength');
    if (style.length) node.attrs.set('style', style.join(';'));
    else node.attrs.delete('style');
    for (const [name, value] of node.attrs)
      if (!HOLDS_NAMES.test(name)) node.attrs.set(name, inPixels(value));
    if (node.localName === 'style')
      node.text = rulesIn(node.text)
        .map(([prelude, body]) => (prelude === '@font-face' ? `${prelude}{${body}}` : ''))
        .join('');
  });
}
