import { toHex } from '../../core/color.js';
import { type Attributes, element, type ElementNode, imageRole } from '../../svg/element-tree.js';
import { type LazyElement, toMarkup } from '../../svg/to-markup.js';
import type { Grid } from './grid.js';

export interface MarkupOptions {
  /** What the picture shows, for screen readers. Default: none, which marks it as decoration. */
  alt?: string;
}

/** Keeps a length in markup short. */
export function round(length: number): number {
  return +length.toFixed(2);
}

/** Yields a node for each tile. `x` and `y` are its character's jitter; `text` is empty if it is blank. */
export function* eachTile(
  grid: Grid,
  draw: (
    text: string,
    color: string,
    column: number,
    row: number,
    x: number,
    y: number,
  ) => (ElementNode | string)[],
): Generator<ElementNode | string> {
  const { columns, characters, picks, colors, offsets } = grid;
  for (let index = 0; index < picks.length; index++) {
    const text = colors[index] >>> 24 ? characters[picks[index]] : ' ';
    const column = index % columns;
    yield* draw(
      text.trim() && text,
      toHex(colors[index]),
      column,
      (index - column) / columns,
      offsets[index * 2] ?? 0,
      offsets[index * 2 + 1] ?? 0,
    );
  }
}

export function group(
  tag: string,
  attrs: Attributes,
  children: LazyElement['children'],
): LazyElement {
  return { tag, attrs, children };
}

/** Each character is placed on its own, so the grid holds whatever font the viewer has. */
export function textLayer(grid: Grid, font: string, baseline: number): LazyElement {
  const { width, height } = grid.cell;
  const letters = eachTile(grid, (text, fill, column, row, x, y) => {
    const place = { x: round((column + 0.5) * width + x), y: round(row * height + baseline + y) };
    return text ? [element('text', { ...place, fill }, [text])] : [];
  });
  return group('g', { style: `font:${font};text-anchor:middle` }, letters);
}

/** One rectangle for each run of tiles in a row that share a background, in units of tiles. */
function* backgroundRuns(grid: Grid, backgrounds: Int32Array): Generator<ElementNode> {
  const { columns } = grid;
  for (let index = 0, length; index < backgrounds.length; index += length) {
    const [color, x] = [backgrounds[index], index % columns];
    for (length = 1; x + length < columns && backgrounds[index + length] === color;) length++;
    const d = `M${x} ${(index - x) / columns}h${length}v1h${-length}z`;
    if (color !== grid.background) yield element('path', { d, fill: toHex(color) });
  }
}

/** A layer whose unit is a tile, and whose shapes meet without a seam. */
export function tileLayer({ cell }: Grid, shapes: LazyElement['children']): LazyElement {
  const transform = `scale(${+cell.width.toFixed(5)} ${+cell.height.toFixed(5)})`;
  return group('g', { transform, 'shape-rendering': 'crispEdges' }, shapes);
}

/** An SVG of the grid's backgrounds, with `layers` over them. */
export function gridToSVG(grid: Grid, layers: LazyElement[], { alt }: MarkupOptions): string {
  const { columns, rows, cell, backgrounds } = grid;
  const size = { width: round(columns * cell.width), height: round(rows * cell.height) };
  return toMarkup(
    group(
      'svg',
      {
        xmlns: 'http://www.w3.org/2000/svg',
        viewBox: `0 0 ${size.width} ${size.height}`,
        ...size,
        ...imageRole(alt),
      },
      [
        element('rect', { ...size, fill: toHex(grid.background) }),
        ...(backgrounds ? [tileLayer(grid, backgroundRuns(grid, backgrounds))] : []),
        ...layers,
      ],
    ),
  );
}

/** Boxes of one size keep the grid, and keep ligatures and right-to-left runs from forming. */
function tileRule(className: string, width: string): string {
  return `.${className} span{display:inline-flex;justify-content:center;vertical-align:top;width:${width};height:1lh}`;
}

export function gridToHTML(grid: Grid, font: string, { alt }: MarkupOptions): string {
  const { columns, cell, backgrounds } = grid;
  const letters = eachTile(grid, (text, color, column, row, x, y) => {
    const styles = [
      text && `color:${color}`,
      text && (x || y) && `translate:${x}px ${y}px`,
      backgrounds && `background:${toHex(backgrounds[row * columns + column])}`,
    ];
    const style = styles.filter(Boolean).join(';') || undefined;
    return [row && !column ? '\n' : '', element('span', { style }, [text || ' '])];
  });
  // Several fragments may share a page, so tiles that are not square have a rule of their own.
  const [className, width] =
    cell.width === cell.height
      ? ['limner-letters', '1lh']
      : [`limner-letters-${Math.round(cell.width * 100)}`, `${round(cell.width)}px`];
  const style = `font:${font};line-height:${round(cell.height)}px;background:${toHex(grid.background)};width:max-content;margin:0;overflow:hidden`;
  return (
    toMarkup(element('style', {}, [tileRule(className, width)])) +
    toMarkup(group('pre', { class: className, dir: 'ltr', style, ...imageRole(alt) }, letters))
  );
}
