import { element } from '../../svg/element-tree.js';
import { boundsOf, type Point, scaleOf, transformPoint } from '../../svg/geometry/matrix.js';
import { diagonalOf } from '../../svg/geometry/shapes.js';
import { rounded, toPixels } from '../../svg/geometry/units.js';
import type { Look } from './options.js';
import { schedule, type Span } from './schedule.js';
import { declarations, type Part, type SvgDocument } from './svg-document.js';
import { addStroke, planStroke, type Stroke } from './strokes.js';
import { type Shape, MARKERS, opacityOf, pointsOn, findShapes } from './find-shapes.js';
import { FOR_GOOD, type Track } from './track.js';

/** A whole drawing, as data. The live drawing plays it, and an export turns it into CSS. */
export interface Plan {
  tracks: Track[];
  /** Each line with its time, for the pen to follow. */
  strokes: [Stroke, Span][];
}

/** The share of the duration that a fill takes, when it comes after the line. */
const FILL_TIME = 0.3;
/** The width of the line that traces a shape with no stroke, as a share of the viewBox. */
const TRACE_WIDTH = 1 / 140;
const THROUGHOUT: Span = [0, 1];
const OUTLINE_FADE: Span = [0.9, 1];

function placeOf({ part, lines, matrix }: Shape): Point[] {
  const [x, y] = ['x', 'y'].map((name) => toPixels(part.getAttribute(name)) || 0);
  return (lines.length ? pointsOn(lines) : [{ x, y }]).map((point) =>
    transformPoint(matrix, point),
  );
}

/** The whole figure in one colour, beneath everything. */
function addOutline(artwork: SvgDocument, strokes: Stroke[], color: string): Part {
  const lines = strokes.map(({ shape, width, isFixed }) =>
    element('path', {
      d: shape.data,
      transform: `matrix(${shape.matrix.map((value) => rounded(value)).join()})`,
      style: declarations({
        fill: 'none',
        marker: 'none',
        stroke: color,
        'stroke-width': `${rounded(width)}px`,
        'stroke-opacity': 1,
        'stroke-dasharray': 'none',
        'stroke-linecap': 'round',
        'stroke-linejoin': 'round',
        'vector-effect': isFixed ? 'non-scaling-stroke' : 'none',
      }),
    }),
  );
  return artwork.add(
    element('g', { style: 'opacity:0;pointer-events:none' }, lines),
    'prepend',
    artwork.root,
  );
}

/** Works out a drawing, and adds to the document the stand-ins that it needs, all invisible. */
export function planDrawing(artwork: SvgDocument, look: Look, pen?: unknown): Plan {
  const { shapes, filtered, instances, viewport } = findShapes(artwork, pen);
  const { fill, strokeColor, strokeWidth } = look;
  const traceWidth =
    TRACE_WIDTH * (diagonalOf(viewport) || diagonalOf(boundsOf(shapes.flatMap(placeOf))));
  const strokes = shapes.map((shape) =>
    shape.lines.length && (look.convertShapes || shape.part.localName === 'path')
      ? planStroke(artwork, shape, strokeColor, strokeWidth, traceWidth)
      : undefined,
  );

  const fillTime =
    fill === 'after' && strokes.some((stroke) => stroke?.shape.isFilled) ? FILL_TIME : 0;
  const subjects = shapes.map((shape, index) => ({
    length: strokes[index]
      ? scaleOf(shape.matrix) * shape.lines.reduce((sum, { length }) => sum + length, 0)
      : 0,
    points: () => placeOf(shape),
  }));
  const spans = schedule(subjects, look, look.duration * (1 - fillTime));

  // A read that follows a change makes the browser work out styles again, so changes wait for the end.
  const changes: (() => void)[] = [];
  const plan: Plan = { tracks: [], strokes: [] };
  const { tracks } = plan;
  const hold = (part: Part, property: string, from: string | number, span: Span): number =>
    tracks.push({ part, property, from, span });
  const fadeIn = (part: Part, property: string, span: Span): number =>
    tracks.push({ part, property, span, from: 0, to: opacityOf(artwork.styleOf(part), property) });

  function draw(stroke: Stroke, span: Span, filling: Span, id: string): void {
    const { part, style, isFilled, hasMarkers, strokeWidth: ownWidth } = stroke.shape;
    const opacity = stroke.copy && opacityOf(style);
    if (isFilled && fill === 'none') hold(part, 'fill-opacity', 0, FOR_GOOD);
    else if (isFilled) fadeIn(part, 'fill-opacity', filling);
    if (hasMarkers) for (const marker of MARKERS) hold(part, marker, 'none', span);
    if (ownWidth && stroke.copy) hold(part, 'stroke-opacity', 0, span);
    if (ownWidth && strokeColor) hold(part, 'stroke', strokeColor, FOR_GOOD);
    if (ownWidth && strokeWidth !== undefined)
      hold(part, 'stroke-width', `${rounded(stroke.width)}px`, FOR_GOOD);
    plan.strokes.push([stroke, span]);

    changes.push(() => {
      const [lines, group] = addStroke(artwork, stroke, span, id);
      for (const track of lines) tracks.push(track);
      if (!group || !opacity) return;
      // A copy gives way to the real stroke at once, and a trace gives way to the fill little by little.
      if (ownWidth || fill === 'none') hold(group, 'opacity', opacity, ownWidth ? span : FOR_GOOD);
      else
        tracks.push({
          part: group,
          property: 'opacity',
          span: [(filling[0] + filling[1]) / 2, filling[1]],
          from: opacity,
          to: 0,
        });
    });
  }

  const faded = new Set<Part>();
  shapes.forEach(({ part }, index) => {
    const [start, end] = spans[index].map((time) => time * (1 - fillTime));
    const filled = Math.min(1, end + fillTime);
    const stroke = strokes[index];
    if (stroke)
      return draw(
        stroke,
        [start, end],
        [fillTime ? end : start, filled],
        `${artwork.name}-mask${index}`,
      );
    faded.add(part);
    fadeIn(part, 'opacity', [start, filled]);
  });
  for (const part of filtered) if (!faded.has(part)) fadeIn(part, 'opacity', [0, FILL_TIME]);

  const isChangedForGood = tracks.some(({ span }) => span === FOR_GOOD);
  for (const [use, copy] of instances) {
    hold(use, 'opacity', 0, isChangedForGood ? FOR_GOOD : THROUGHOUT);
    hold(copy, 'opacity', 1, isChangedForGood ? FOR_GOOD : THROUGHOUT);
  }

  if (look.renderMode === 'outline') {
    const outline = addOutline(
      artwork,
      plan.strokes.map(([stroke]) => stroke),
      look.outlineColor,
    );
    tracks.push({
      part: outline,
      property: 'opacity',
      span: OUTLINE_FADE,
      from: look.outlineOpacity,
      to: 0,
    });
  }
  for (const change of changes) change();
  return plan;
}
