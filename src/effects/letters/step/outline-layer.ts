import { hashText } from '../../../core/random.js';
import { element } from '../../../svg/element-tree.js';
import type { LazyElement } from '../../../svg/to-markup.js';
import type { Grid } from '../grid.js';
import { eachTile, group, round } from '../markup-output.js';
import { outlineBaseline } from './outline-atlas.js';
import type { OutlineGlyphs } from './prepare.js';

/** The characters as shapes, each defined once, so that the SVG needs no font. */
export function outlineLayer(grid: Grid, glyphs: OutlineGlyphs, fontSize: number): LazyElement {
  const { cell, characters } = grid;
  const transform = `scale(${+(fontSize / glyphs.unitsPerEm).toFixed(5)})`;
  const used = [...new Set(grid.picks)].filter((pick) => glyphs.paths[pick]);
  // Several SVGs may be pasted into one page, so an id comes from what it stands for.
  const ids = new Map(
    used.map((pick) => [
      characters[pick],
      `g${hashText(transform + glyphs.paths[pick]).toString(36)}`,
    ]),
  );
  const shapes = used.map((pick) =>
    element('path', { id: ids.get(characters[pick]), transform, d: glyphs.paths[pick] }),
  );
  const baseline = outlineBaseline(cell, fontSize);
  const uses = eachTile(grid, (text, fill, column, row, x, y) => {
    const place = {
      x: round((column + 0.5) * cell.width + x),
      y: round(row * cell.height + baseline + y),
    };
    return ids.has(text) ? [element('use', { href: `#${ids.get(text)}`, ...place, fill })] : [];
  });
  return group('g', {}, [element('defs', {}, shapes), group('g', {}, uses)]);
}
