import type { Frame } from '../../../pipeline/frame.js';
import { element } from '../../../svg/element-tree.js';
import type { LazyElement } from '../../../svg/to-markup.js';
import type { Grid } from '../grid.js';
import { eachTile, tileLayer } from '../markup-output.js';
import type { ShapeSet } from './block-shapes.js';

/** Paints blocks as a terminal does: as rectangles on whole pixels, which meet without a seam. */
export function paintBlocks(grid: Grid, { across, down, masks }: ShapeSet, output: Frame): void {
  const { columns, rows, picks, colors, backgrounds, background } = grid;
  const { width, height, pixels } = output;
  const partWidth = width / (columns * across);
  for (let y = 0, paintedLine = -1; y < height; y++) {
    const line = Math.floor(((y + 0.5) * rows * down) / height);
    if (line === paintedLine) {
      pixels.copyWithin(y * width, (y - 1) * width, y * width);
      continue;
    }
    paintedLine = line;
    const firstPart = (line % down) * across;
    let at = y * width;
    for (
      let column = 0, index = Math.floor(line / down) * columns;
      column < columns;
      column++, index++
    ) {
      const mask = masks[picks[index]];
      const back = backgrounds ? backgrounds[index] : background;
      for (let part = 0; part < across; part++) {
        const color = mask[firstPart + part] ? colors[index] : back;
        const end = y * width + (((column * across + part + 1) * partWidth + 0.5) | 0);
        while (at < end) pixels[at++] = color;
      }
    }
  }
}

/** A shape as path data, relative to its cell's corner and in units of cells: a rectangle for each run of like lines. */
function shapePath(
  mask: boolean[],
  across: number,
  down: number,
): (x: number, y: number) => string {
  const spans = Array.from({ length: down }, (_, line) => {
    const parts = mask.slice(line * across, (line + 1) * across);
    return [parts.indexOf(true), parts.lastIndexOf(true) + 1];
  });
  const boxes: number[][] = [];
  spans.forEach(([start, end], line) => {
    if (start < 0) return;
    if (line && spans[line - 1].join() === spans[line].join())
      boxes[boxes.length - 1][3] += 1 / down;
    else boxes.push([start / across, line / down, (end - start) / across, 1 / down]);
  });
  return (x, y) =>
    boxes
      .map(([left, top, wide, high]) => `M${x + left} ${y + top}h${wide}v${high}h${-wide}z`)
      .join('');
}

export function blockLayer(grid: Grid, { across, down, masks, characters }: ShapeSet): LazyElement {
  const paths = new Map(
    characters.map((text, pick) => [text, shapePath(masks[pick], across, down)]),
  );
  const shapes = eachTile(grid, (text, fill, column, row) =>
    text ? [element('path', { d: paths.get(text)?.(column, row), fill })] : [],
  );
  return tileLayer(grid, shapes);
}
