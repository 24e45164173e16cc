import type { PaintContext, Painter } from '../../../pipeline/effect.js';
import type { Frame } from '../../../pipeline/frame.js';
import { portable } from '../../../pipeline/portable.js';
import { element } from '../../../svg/element-tree.js';
import { type LazyElement, toMarkup } from '../../../svg/to-markup.js';
import type { Grid } from '../grid.js';
import { gridToHTML, gridToSVG, textLayer } from '../markup-output.js';
import { gridToText } from '../text-output.js';
import { layOutShapes } from './block-grid.js';
import { blockLayer, paintBlocks } from './block-output.js';
import { brailleOutlines, createShapeSet, type ShapeSet } from './block-shapes.js';
import { PARTS } from './cells.js';
import { applyMovement } from './movement.js';
import type { LettersStepOptions } from './options.js';
import { outlineBaseline } from './outline-atlas.js';
import { outlineLayer } from './outline-layer.js';
import { layOutPool } from './pool-grid.js';
import type { PreparedLetters } from './prepare.js';
import { paintGlyphs } from './raster.js';

/** The grid, and what its characters look like. */
function layOut(
  frame: Frame,
  options: LettersStepOptions,
  context: PaintContext<PreparedLetters>,
): [Grid, PreparedLetters['glyphs'] | ShapeSet] {
  const { characterSet } = options;
  const { prepared, keep } = context;
  if (characterSet === 'pool')
    return [applyMovement(layOutPool(frame, options, context), options, context), prepared.glyphs];

  const shapes = keep('shapes', characterSet, () =>
    createShapeSet(characterSet, ...PARTS[characterSet]),
  );
  const grid = applyMovement(layOutShapes(frame, shapes, options, context), options, context);
  if (characterSet !== 'braille') return [grid, shapes];
  const { cell, fontSize } = prepared.cells;
  const dots = keep('dots', [cell, fontSize], () =>
    brailleOutlines(shapes, cell, outlineBaseline(cell, fontSize), fontSize),
  );
  return [grid, dots];
}

function fontStyle({ fontFace }: PreparedLetters): LazyElement[] {
  return fontFace ? [element('style', {}, [fontFace])] : [];
}

export const painter = portable<Painter<LettersStepOptions, PreparedLetters>>(() => ({
  paint(frame, options, context) {
    const [grid, glyphs] = layOut(frame, options, context);
    if ('masks' in glyphs) paintBlocks(grid, glyphs, context.output);
    else paintGlyphs(grid, glyphs, options, context);
  },
  toSVG(frame, options, context) {
    const [grid, glyphs] = layOut(frame, options, context);
    const { prepared } = context;
    let layer: LazyElement;
    if ('masks' in glyphs) layer = blockLayer(grid, glyphs);
    else if ('paths' in glyphs) layer = outlineLayer(grid, glyphs, prepared.cells.fontSize);
    else layer = textLayer(grid, prepared.font, glyphs.baseline);
    return gridToSVG(grid, [...fontStyle(prepared), layer], context);
  },
  toHTML(frame, options, context) {
    const [grid] = layOut(frame, options, context);
    const { prepared } = context;
    return fontStyle(prepared).map(toMarkup).join('') + gridToHTML(grid, prepared.font, context);
  },
  toText: (frame, options, context) =>
    gridToText(layOut(frame, options, context)[0], context.colorDepth),
}));
