import { scaleOf } from '../../../svg/geometry/matrix.js';
import type { FoundShapes, Shape } from '../find-shapes.js';
import type { Look } from '../options.js';
import type { SvgDocument } from '../svg-document.js';
import { type Figure, figureOf, sketchSpaceOf } from './figure.js';
import { isBlurred } from './fill-paint.js';
import { excessOf } from './limits.js';
import { type SketchedShape, sketchShape } from './sketch-shape.js';
import { createSketcher } from './sketcher.js';
import { thicknessOf } from './thickness.js';
import { backdropColor, paperBehind, tonesOf } from './tones.js';

/** A transform that shrinks more than this leaves nothing to see, and cannot be undone. */
const LEAST_SCALE = 1e-12;

/** A glow or a shadow has no edge to draw. */
function hasEdge(artwork: SvgDocument, { shape, fill }: Figure): boolean {
  return (shape.strokeWidth > 0 || fill.kind !== 'soft') && !isBlurred(artwork, shape.style);
}

/**
 * Works out how each shape is redrawn by hand. What is left out keeps its own look: text, images,
 * lettering, glows, shadows and the background.
 */
export function planSketch(
  artwork: SvgDocument,
  found: FoundShapes,
  look: Look,
): Map<Shape, SketchedShape> {
  const sketched = new Map<Shape, SketchedShape>();
  const space = sketchSpaceOf(found);
  const excess = excessOf(found.shapes, space);
  if (excess) {
    if (!artwork.isLive) throw excess;
    // A page is better served by the artwork's own lines than by none.
    console.warn(excess.message);
    return sketched;
  }
  const figures = found.shapes
    .map((shape, index) => figureOf(artwork, shape, index, space))
    .filter((figure) => scaleOf(figure.matrix) > LEAST_SCALE && hasEdge(artwork, figure));

  const backdrop = figures.length > 1 ? backdropColor(figures[0], space.view) : undefined;
  const paper = backdrop ?? paperBehind(artwork);
  // A background with a stroke is a frame too, and that is redrawn.
  if (backdrop && !figures[0].shape.strokeWidth) figures.shift();

  const thicknesses = figures.map(thicknessOf);
  const lettering = new Set(figures.filter((_, at) => thicknesses[at].isLettering));
  const tones = tonesOf(artwork, figures, lettering, paper);
  const sketcher = createSketcher({ artwork, look, space, paper });
  figures.forEach((figure, at) => {
    const { shape, lines } = figure;
    if (!lines.length || (lettering.has(figure) && !shape.strokeWidth)) return;
    sketched.set(shape, sketchShape(sketcher, figure, thicknesses[at], tones.get(figure)));
  });
  return sketched;
}
