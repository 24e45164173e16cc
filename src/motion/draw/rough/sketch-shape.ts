import { element } from '../../../svg/element-tree.js';
import { addStroke } from '../add-stroke.js';
import type { Shape } from '../find-shapes.js';
import { opacityOf } from '../paint.js';
import type { Plan } from '../plan.js';
import type { Span } from '../schedule.js';
import { type Stroke, writtenPaint } from '../strokes.js';
import type { Part, SvgDocument } from '../svg-document.js';
import type { Track } from '../track.js';
import { type Color, deepened, toCss } from './color.js';
import type { Figure } from './figure.js';
import { fillOf } from './fill.js';
import { outlineOf } from './outline.js';
import type { Sketcher } from './sketcher.js';
import { type Thickness, THIN_IF_SMALL } from './thickness.js';
import { isPaperColored, type Tone } from './tones.js';

/** A shape as it is redrawn. Working it out reads the page; `add` changes it. */
export interface SketchedShape {
  /** Its line, for the pen to follow. */
  stroke: Stroke;
  /** Adds it after its shape, with the tracks that draw its line in `span` and its fill in `filling`. */
  add: (tracks: Track[], boiling: Plan['boiling'], span: Span, filling: Span) => Part;
}

/** The line round a fill that has no stroke: its width in sketch units, and the most that it adds to a thin one. */
const EDGE = { width: 1.9, shareOfThin: 0.25 };
/** The least contrast with the paper of the lines that stand for a pale fill. */
const LINE_CONTRAST = 1.45;
/** The share of a line's time by which the second pass follows the first. */
const PASS_LAG = 0.15;
/** These must beat any rule of the artwork's that was meant for its own paths. */
const PAINT_DECLARATION = /(?<=^|;)(fill|stroke|stroke-width):[^;]+/g;
const GROUP_STYLE = 'display:inline;opacity:1;pointer-events:none;shape-rendering:auto';
const SOLID: Tone = { wash: 1, hatching: 0, isBacked: false };

/** A fill narrower than this holds few lines, and gets up to this much more wash to keep its weight. */
const NARROW = { width: 16, wash: 0.55 };

function forWidth(tone: Tone, width: number): Tone {
  const narrowness = Math.max(0, 1 - width / NARROW.width);
  return { ...tone, wash: tone.wash + (1 - tone.wash) * NARROW.wash * narrowness };
}

/** The colour of the lines that stand for a fill, where that may differ from the fill's own. */
function inkOf({ shape, fill }: Figure, paper: Color): string | undefined {
  // `currentColor` stays as it is, so that it follows a change of theme.
  const isFixed = fill.kind === 'color' && !/^currentcolor$/i.test(writtenPaint(shape, 'fill'));
  return isFixed && fill.color ? toCss(deepened(fill.color, paper, LINE_CONTRAST)) : undefined;
}

/**
 * The document as the parts of one sketch are added to it. What would follow the shape as a hidden
 * stand-in goes into `group`, and shows. Each path that boils is noted.
 */
function addingTo(
  group: Part,
  shape: Shape,
  { artwork, framesOf }: Sketcher,
  boiling: Plan['boiling'],
): SvgDocument {
  return {
    ...artwork,
    add(node, place, anchor) {
      const isStandIn = anchor === shape.part;
      let style = node.attrs.style?.toString().replace(PAINT_DECLARATION, '$&!important');
      if (isStandIn) style += `;opacity:${opacityOf(shape.style)}`;
      const styled = { ...node, attrs: { ...node.attrs, style } };
      const part = isStandIn
        ? artwork.add(styled, 'append', group)
        : artwork.add(styled, place, anchor);
      const frames = framesOf(`${node.attrs.d}`);
      if (frames) boiling.set(part, frames);
      return part;
    },
  };
}

export function sketchShape(
  sketcher: Sketcher,
  figure: Figure,
  { mean, isThin }: Thickness,
  tone: Tone | undefined,
): SketchedShape {
  const { artwork, look, paper } = sketcher;
  const { shape, region, fill, index } = figure;
  const isHatched =
    !!tone &&
    !isThin &&
    (fill.kind === 'color' || fill.kind === 'gradient') &&
    look.hatch !== 'solid' &&
    !isPaperColored(figure, paper);
  const ink = isHatched ? inkOf(figure, paper) : undefined;
  const isSlight = isThin && !shape.strokeWidth;
  const { passes, data } = outlineOf(sketcher, figure, {
    width: isSlight ? Math.min(EDGE.width, EDGE.shareOfThin * mean) : EDGE.width,
    color: ink,
    stray: isSlight ? mean / THIN_IF_SMALL : 1,
  });
  const area = shape.isTracedAlongClip ? shape.data : data;
  const hasFill = region && look.fill !== 'none';
  const addFill = hasFill
    ? fillOf(sketcher, figure, area, isHatched ? forWidth(tone, mean) : SOLID, ink)
    : undefined;

  return {
    stroke: passes[0],
    add(tracks, boiling, [start, end], filling) {
      const group = artwork.add(element('g', { style: GROUP_STYLE }), 'after', shape.part);
      const target = addingTo(group, shape, sketcher, boiling);
      const id = `${artwork.name}-rough${index}`;
      addFill?.(target, group, tracks, filling, id);
      passes.forEach((stroke, pass) => {
        const span: Span = [start + pass * PASS_LAG * (end - start), end];
        addStroke(target, tracks, stroke, span, `${id}-${pass}`);
      });
      return group;
    },
  };
}
