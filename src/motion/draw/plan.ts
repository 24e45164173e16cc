import type { EasingFunction } from '../../core/easing.js';
import { element } from '../../svg/element-tree.js';
import {
  boundsOf,
  matrixText,
  type Point,
  scaleOf,
  transformPoint,
} from '../../svg/geometry/matrix.js';
import { pointsOn, subpathData } from '../../svg/geometry/parse-path.js';
import { diagonalOf } from '../../svg/geometry/shapes.js';
import { rounded, toPixels } from '../../svg/geometry/units.js';
import { addStroke } from './add-stroke.js';
import { withTimings } from './directions.js';
import { findShapes, MARKERS, type Shape } from './find-shapes.js';
import { loadedRough } from './load-rough.js';
import type { Look } from './options.js';
import { opacityOf } from './paint.js';
import { endsShort, parseRange } from './range.js';
import type { SketchedShape } from './rough/sketch-shape.js';
import { schedule, type Span, type Subject } from './schedule.js';
import { planStroke, type Stroke } from './strokes.js';
import { declarations, type Part, type SvgDocument } from './svg-document.js';
import { FOR_GOOD, type Track } from './track.js';

/** A whole drawing, as data. The live drawing plays it, and an export turns it into CSS. */
export interface Plan {
  tracks: Track[];
  /** Each line with its time, for the pen to follow. */
  strokes: [Stroke, Span][];
  deferred: DeferredLine[];
  /** Each path that boils, with its data in each frame. It starts with the first. */
  boiling: Map<Part, string[]>;
}

/** A line that has no tracks until its turn comes, and must be kept unpainted until then. */
export interface DeferredLine {
  part: Part;
  start: number;
  /** Measures it, and adds its tracks to the plan. */
  begin(): void;
}

/** The share of the duration that a fill takes, when it comes after the line. */
const FILL_TIME = 0.3;
/** The width of the line that traces a shape with no stroke, as a share of the viewBox. */
const TRACE_WIDTH = 1 / 140;
/** The types in which a shape's turn depends on neither its length nor its place. */
const COUNTING_TYPE = /^(sync|delayed|stagger|randomOrder)$/;
const THROUGHOUT: Span = [0, 1];
const OUTLINE_FADE: Span = [0.9, 1];

/** Points along a shape, from where the pen starts to where it ends. */
function placeOf(shape: Shape): Point[] {
  shape.measure?.();
  const { part, lines, matrix, directions } = shape;
  const [x, y] = ['x', 'y'].map((name) => toPixels(part.getAttribute(name)) || 0);
  const points = (lines.length ? pointsOn(lines) : [{ x, y }]).map((point) =>
    transformPoint(matrix, point),
  );
  return directions.manner === 'reverse' ? points.reverse() : points;
}

function subjectOf(shape: Shape, isDrawn: boolean): Subject {
  return {
    length: isDrawn
      ? scaleOf(shape.matrix) * shape.lines.reduce((sum, { length }) => sum + length, 0)
      : 0,
    points: () => placeOf(shape),
    attribute: (name) => shape.part.getAttribute(name),
  };
}

/** The whole figure in one colour, beneath everything. */
function addOutline(artwork: SvgDocument, strokes: Stroke[], color: string): Part {
  const lines = strokes.map(({ shape, width, isFixed }) =>
    element('path', {
      d: shape.isTracedAlongClip ? shape.lines.map(subpathData).join('') : shape.data,
      transform: matrixText(shape.matrix),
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

/** Whether nothing needs a plain line's geometry before its turn. */
function canDefer(look: Look): boolean {
  return (
    !look.rough &&
    COUNTING_TYPE.test(look.type) &&
    (look.order === 'file' || look.order === 'reverse') &&
    look.renderMode === 'blank' &&
    look.convertShapes &&
    (look.range ?? look.strokeColor ?? look.strokeWidth) === undefined
  );
}

/** Works out a drawing, and adds to the document the stand-ins that it needs, all invisible. */
export function planDrawing(artwork: SvgDocument, look: Look, pen?: unknown): Plan {
  const mayDefer = artwork.isLive && !pen && canDefer(look);
  const found = findShapes(artwork, look.duration, mayDefer, pen, look.rough);
  const { filtered, instances, viewport } = found;
  const shapes = found.shapes.filter(({ directions }) => directions.manner !== 'skip');
  const sketch = look.rough ? loadedRough()?.planSketch(artwork, found, look) : undefined;
  const { fill, strokeColor, strokeWidth } = look;
  const range = look.range ? parseRange(look.range) : undefined;
  const traceWidth =
    TRACE_WIDTH * (diagonalOf(viewport) || diagonalOf(boundsOf(shapes.flatMap(placeOf))));
  const strokes = shapes.map((shape) =>
    !shape.measure &&
    shape.lines.length &&
    shape.directions.manner !== 'fade' &&
    (look.convertShapes || shape.part.localName === 'path')
      ? planStroke(artwork, shape, look, traceWidth, range)
      : undefined,
  );

  const fillTime =
    fill === 'after' && strokes.some((stroke) => stroke?.shape.isFilled) ? FILL_TIME : 0;
  const subjects = shapes.map((shape, index) => subjectOf(shape, !!strokes[index]));
  const lineTime = 1 - fillTime;
  const spans = withTimings(
    schedule(subjects, look, look.duration * lineTime).map((span) => [
      span[0] * lineTime,
      span[1] * lineTime,
    ]),
    shapes.map(({ directions }) => directions.timing),
  );

  // A read that follows a change makes the browser work out styles again, so changes wait for the end.
  const changes: (() => void)[] = [];
  const plan: Plan = { tracks: [], strokes: [], deferred: [], boiling: new Map() };
  const { tracks } = plan;
  const hold = (part: Part, property: string, from: string | number, span: Span): number =>
    tracks.push({ part, property, from, span });
  function fadeIn(part: Part, property: string, span: Span, ease?: EasingFunction): void {
    const to = opacityOf(artwork.styleOf(part), property);
    tracks.push({ part, property, span, from: 0, to, ease, stretch: ease && THROUGHOUT });
  }

  function draw(stroke: Stroke, span: Span, filling: Span, index: number): void {
    const { part, style, isFilled, hasMarkers, strokeWidth: ownWidth } = stroke.shape;
    const opacity = stroke.copy && opacityOf(style);
    const copied = endsShort(range) ? FOR_GOOD : span;
    if (isFilled && fill === 'none') hold(part, 'fill-opacity', 0, FOR_GOOD);
    else if (isFilled) fadeIn(part, 'fill-opacity', filling);
    if (hasMarkers) for (const marker of MARKERS) hold(part, marker, 'none', copied);
    if (ownWidth && stroke.copy) hold(part, 'stroke-opacity', 0, copied);
    if (ownWidth && strokeColor) hold(part, 'stroke', strokeColor, FOR_GOOD);
    if (ownWidth && strokeWidth !== undefined)
      hold(part, 'stroke-width', `${rounded(stroke.width)}px`, FOR_GOOD);
    plan.strokes.push([stroke, span]);

    changes.push(() => {
      const group = addStroke(artwork, tracks, stroke, span, `${artwork.name}-mask${index}`);
      if (!group || !opacity) return;
      // A copy gives way to the real stroke at once, and a trace gives way to the fill little by little.
      if (ownWidth || fill === 'none')
        hold(group, 'opacity', opacity, ownWidth ? copied : FOR_GOOD);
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

  /** Puts a shape's sketch in its place, for good. Unless that is drawn, it fades in. */
  function redraw(shape: Shape, span: Span | undefined, filling: Span, isDrawn: boolean): void {
    const { part, hasMarkers, directions } = shape;
    const { stroke, add } = sketch?.get(shape) as SketchedShape;
    for (const paint of ['fill', 'stroke']) hold(part, `${paint}-opacity`, 0, FOR_GOOD);
    if (hasMarkers) for (const marker of MARKERS) hold(part, marker, 'none', FOR_GOOD);
    if (span && isDrawn) plan.strokes.push([stroke, span]);
    changes.push(() => {
      const group = add(isDrawn ? tracks : [], plan.boiling, span ?? THROUGHOUT, filling);
      if (!span || isDrawn) return;
      const fading: Span = directions.timing ? span : [span[0], filling[1]];
      tracks.push({ part: group, property: 'opacity', span: fading, from: 0, to: 1 });
    });
  }

  for (const shape of sketch?.keys() ?? [])
    if (shape.directions.manner === 'skip') redraw(shape, undefined, THROUGHOUT, false);

  const faded = new Set<Part>();
  shapes.forEach((shape, index) => {
    const { part, directions, measure } = shape;
    const span = spans[index];
    if (measure) {
      const begin = (): void => {
        measure();
        if (shape.lines.length)
          addStroke(artwork, tracks, planStroke(artwork, shape, look, traceWidth, range), span, '');
      };
      plan.deferred.push({ part, start: span[0], begin });
      return;
    }
    const filled = Math.min(1, span[1] + fillTime);
    const stroke = strokes[index];
    // A shape that is timed to end late still has time for its fill.
    const filling = fillTime ? Math.min(span[1], Math.max(span[0], lineTime)) : span[0];
    if (sketch?.has(shape)) return redraw(shape, span, [filling, filled], !!stroke);
    if (stroke) return draw(stroke, span, [filling, filled], index);
    faded.add(part);
    fadeIn(part, 'opacity', directions.timing ? span : [span[0], filled], directions.ease);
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
