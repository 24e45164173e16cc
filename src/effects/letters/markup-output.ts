import { toHex } from '../../core/color.js';
import { type Attributes, element, type ElementNode, imageRole } from '../../svg/element-tree.js';
import { type LazyElement, toMarkup } from '../../svg/to-markup.js';
import type { Grid } from './grid.js';

export interface MarkupOptions {
  /** What the picture shows, for screen readers. Default: none, which marks it as decoration. */
  alt?: string;
}

/** Yields a node for each tile. `x` and `y` are its character's jitter; `text` is empty if it is blank. */
function* eachTile(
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

function group(tag: string, attrs: Attributes, children: LazyElement['children']): LazyElement {
  return { tag, attrs, children };
}

/** Each character is placed on its own, so the grid holds whatever font the viewer has. */
export function gridToSVG(
  grid: Grid,
  font: string,
  baseline: number,
  { alt }: MarkupOptions,
): string {
  const { tile } = grid;
  const size = { width: grid.columns * tile, height: grid.rows * tile };
  const letters = eachTile(grid, (text, fill, column, row, x, y) =>
    text
      ? [
          element('text', { x: (column + 0.5) * tile + x, y: row * tile + baseline + y, fill }, [
            text,
          ]),
        ]
      : [],
  );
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
        group('g', { style: `font:${font};text-anchor:middle` }, letters),
      ],
    ),
  );
}

/** Boxes of one size keep the grid, and keep ligatures and right-to-left runs from forming. */
const TILE_RULE =
  '.limner-letters span{display:inline-flex;justify-content:center;vertical-align:top;width:1lh;height:1lh}';

export function gridToHTML(grid: Grid, font: string, { alt }: MarkupOptions): string {
  const letters = eachTile(grid, (text, color, column, row, x, y) => [
    row && !column ? '\n' : '',
    element(
      'span',
      { style: text ? `color:${color}${x || y ? `;translate:${x}px ${y}px` : ''}` : undefined },
      [text || ' '],
    ),
  ]);
  const style = `font:${font};line-height:${grid.tile}px;background:${toHex(grid.background)};width:max-content;margin:0;overflow:hidden`;
  return (
    toMarkup(element('style', {}, [TILE_RULE])) +
    toMarkup(
      group('pre', { class: 'limner-letters', dir: 'ltr', style, ...imageRole(alt) }, letters),
    )
  );
}
