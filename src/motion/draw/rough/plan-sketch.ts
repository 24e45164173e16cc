import { element } from '../../../svg/element-tree.js';
import { boundsOf, scaleOf } from '../../../svg/geometry/matrix.js';
import { addStroke } from '../add-stroke.js';
import type { FoundShapes, Shape } from '../find-shapes.js';
import { type Look } from '../options.js';
import { opacityOf } from '../paint.js';
import type { Plan } from '../plan.js';
import type { Span } from '../schedule.js';
import { type Stroke, writtenPaint } from '../strokes.js';
import type { Part, SvgDocument } from '../svg-document.js';
import type { Track } from '../track.js';
import { deepened, toCss } from './color.js';
import { type Figure, figureOf, sketchSpaceOf } from './figure.js';
import { fillOf } from './fill.js';
import { isBlurred } from './fill-paint.js';
import { hatchLines, lengthOf } from './hatch.js';
import { excessOf } from './limits.js';
import { outlineOf } from './outline.js';
import { createSketcher, type Sketcher } from './sketcher.js';
import { backdropColor, isPaperColored, paperBehind, type Tone, tonesOf } from './tones.js';

/** A shape as it is redrawn. Working it out reads the page; `add` changes it. */
export interface SketchedShape {
  /** Its line, for the pen to follow. */
  stroke: Stroke;
  /** Adds it after its shape, with the tracks that draw its line in `span` and its fill in `filling`. */
  add: (tracks: Track[], boiling: Plan['boiling'], span: Span, filling: Span) => Part;
}

// Lengths are in sketch units.
const EDGE_WIDTH = 1.9;
/** A fill that is thinner than this, on average, has no room for hatching. */
const THIN = 3.6;
/** A thin fill whose parts are all smaller than this is taken for lettering. */
const LETTER_SIZE = 26;
/** A small shape, such as a dot or the head of an arrow, needs to be this thick for it. */
const THIN_IF_SMALL = 6;
/** The least contrast with the paper of the lines that stand for a pale fill. */
const LINE_CONTRAST = 1.45;
/** The share of a line's time by which the second pass follows the first. */
const PASS_LAG = 0.15;
/** These must beat any rule of the artwork's that was meant for its own paths. */
const PAINT_DECLARATION = /(?<=^|;)(fill|stroke|stroke-width):[^;]+/g;
const SOLID: Tone = { wash: 1, hatching: 0, isBacked: false };

/** Twice the area over the perimeter, which for a strip is its width. */
function thicknessOf({ region, lines, box }: Figure): number {
  if (!region) return 0;
  const gap = Math.max(box.width, box.height) / 24 || 1;
  const area = hatchLines(region, 37, gap, box).reduce(
    (sum, line) => sum + gap * lengthOf(line),
    0,
  );
  return (2 * area) / lines.reduce((sum, { length }) => sum + length, 0) || 0;
}

function isLetterSized({ region }: Figure): boolean {
  return !!region?.polygons
    .map(boundsOf)
    .every(({ width, height }) => Math.max(width, height) < LETTER_SIZE);
}

function sketchOf(
  sketcher: Sketcher,
  figure: Figure,
  thickness: number,
  tone: Tone | undefined,
): SketchedShape {
  const { artwork, look, paper } = sketcher;
  const { shape, region, fill, index } = figure;
  const isThin = !!region && thickness < (isLetterSized(figure) ? THIN_IF_SMALL : THIN);
  const isHatched =
    !!tone &&
    !isThin &&
    fill.kind !== 'pattern' &&
    fill.kind !== 'soft' &&
    look.hatch !== 'solid' &&
    !isPaperColored(figure, paper);
  // `currentColor` stays as it is, so that it follows a change of theme.
  const own =
    isHatched &&
    fill.kind === 'color' &&
    !/^currentcolor$/i.test(writtenPaint(shape, 'fill')) &&
    fill.color;
  const ink = own ? toCss(deepened(own, paper, LINE_CONTRAST)) : undefined;
  const isSlight = isThin && !shape.strokeWidth;
  const { passes, data } = outlineOf(sketcher, figure, {
    width: isSlight ? Math.min(EDGE_WIDTH, thickness / 4) : EDGE_WIDTH,
    color: ink,
    stray: isSlight ? thickness / THIN_IF_SMALL : 1,
  });
  const addFill =
    region && look.fill !== 'none'
      ? fillOf(
          sketcher,
          figure,
          shape.isTracedAlongClip ? shape.data : data,
          isHatched ? tone : SOLID,
          ink,
        )
      : undefined;
  const opacity = opacityOf(shape.style);

  return {
    stroke: passes[0],
    add(tracks, boiling, [start, end], filling) {
      const style = 'display:inline;opacity:1;pointer-events:none;shape-rendering:auto';
      const group = artwork.add(element('g', { style }), 'after', shape.part);
      /** Puts into the group what would follow the shape, and shows it from the start. */
      const intoGroup: SvgDocument = {
        ...artwork,
        add(node, place, anchor) {
          const isOutermost = anchor === shape.part;
          const own = node.attrs.style?.toString().replace(PAINT_DECLARATION, '$&!important');
          const attrs = { ...node.attrs, style: isOutermost ? `${own};opacity:${opacity}` : own };
          const part = artwork.add(
            { ...node, attrs },
            isOutermost ? 'append' : place,
            isOutermost ? group : anchor,
          );
          const frames = sketcher.framesOf(`${node.attrs.d}`);
          if (frames) boiling.set(part, frames);
          return part;
        },
      };
      const id = `${artwork.name}-rough${index}`;
      addFill?.(intoGroup, group, tracks, filling, id);
      const lag = passes.length > 1 ? PASS_LAG * (end - start) : 0;
      passes.forEach((stroke, pass) =>
        addStroke(intoGroup, tracks, stroke, [start + pass * lag, end], `${id}-${pass}`),
      );
      return group;
    },
  };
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
  if (excess && !artwork.isLive) throw excess;
  if (excess) {
    // A page is better served by the artwork's own lines than by none.
    console.warn(excess.message);
    return sketched;
  }
  const figures = found.shapes
    .map((shape, index) => figureOf(artwork, shape, index, space))
    .filter(({ matrix }) => scaleOf(matrix) > 1e-12)
    .filter(
      ({ shape, fill }) =>
        (shape.strokeWidth || fill.kind !== 'soft') && !isBlurred(artwork, shape.style),
    );

  let paper = paperBehind(artwork);
  for (let color; figures.length > 1 && (color = backdropColor(figures[0], space.view));) {
    paper = color;
    if (figures[0].shape.strokeWidth) break;
    figures.shift();
  }
  const thicknesses = new Map(figures.map((figure) => [figure, thicknessOf(figure)]));
  const details = new Set(
    figures.filter((figure) => (thicknesses.get(figure) as number) < THIN && isLetterSized(figure)),
  );
  const tones = tonesOf(artwork, figures, details, paper);
  const sketcher = createSketcher({ artwork, look, space, paper });
  for (const figure of figures) {
    const { shape, lines } = figure;
    if (!lines.length || (details.has(figure) && !shape.strokeWidth)) continue;
    sketched.set(
      shape,
      sketchOf(sketcher, figure, thicknesses.get(figure) as number, tones.get(figure)),
    );
  }
  return sketched;
}
