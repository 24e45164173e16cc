import { clamp } from '../../core/clamp.js';
import { type Attributes, element } from '../../svg/element-tree.js';
import { boundsOf, scaleOf } from '../../svg/geometry/matrix.js';
import { pointsOn, subpathData } from '../../svg/geometry/parse-path.js';
import { rounded } from '../../svg/geometry/units.js';
import { endsShort, overlap, type Range } from './range.js';
import { isDot, type Piece } from './route.js';
import type { Span } from './schedule.js';
import type { Stroke } from './strokes.js';
import type { Part, SvgDocument } from './svg-document.js';
import type { Track } from './track.js';

/** A line starts just inside the gap, as a dash of no length would still show its caps. */
export const START_OFFSET = 1.001;
/** For the same reason, a range fades out while it shrinks below this share of its line. */
const LEAST_RANGE = 0.002;
/** The share of its line's time in which a copy with a filter fades in. */
const FILTER_FADE: Span = [0, 0.2];

/** The track that fades in what belongs to `stretch` of a line: as the pen passes, or while the range is on it. */
function appear(
  part: Part,
  property: string,
  to: number,
  { shape, range }: Stroke,
  stretch: Span,
  span: Span,
  fade = stretch[1] - stretch[0],
): Track {
  const curve =
    range && ((progress: number): number => clamp(overlap(range(progress), stretch) / fade, 0, 1));
  const { ease } = shape.directions;
  return { part, property, span, stretch, ease, from: 0, to, curve, stays: endsShort(range) };
}

/** The tracks that make one dash follow a range. Both its ends may lie beyond those of the piece. */
function followRange(base: Track, range: Range, [{ length }, [start, end]]: Piece): Track[] {
  const whole = length / (end - start);
  return [
    {
      ...base,
      property: 'stroke-dasharray',
      from: 0,
      to: whole,
      suffix: ` ${Math.ceil(4 * whole)}`,
      curve: (progress: number) => range(progress)[1] - range(progress)[0],
    },
    {
      ...base,
      from: start * whole,
      to: (start - 1) * whole,
      curve: (progress: number) => range(progress)[0],
    },
  ].map((track) => ({ ...track, stays: endsShort(range) }));
}

/** Adds the tracks that slide one dash along `part`, which shows a piece. */
function slide(tracks: Track[], part: Part, stroke: Stroke, piece: Piece, span: Span): void {
  const { shape, range } = stroke;
  const [line, stretch] = piece;
  const opacity = stroke.copy?.maskWidth ? 1 : shape.lineOpacity;
  if (isDot(line, stroke.width) || !line.length) {
    tracks.push(appear(part, 'stroke-opacity', opacity, stroke, stretch, span));
    return;
  }
  const dash = Math.ceil(line.length * 1000) / 1000;
  const offset: Track = {
    part,
    property: 'stroke-dashoffset',
    span,
    stretch,
    ease: shape.directions.ease,
    from: dash * START_OFFSET,
    to: 0,
    scale: scaleOf(shape.matrix),
  };
  if (range) {
    const fade = Math.min(LEAST_RANGE, stretch[1] - stretch[0]);
    tracks.push(
      ...followRange(offset, range, piece),
      appear(part, 'stroke-opacity', opacity, stroke, stretch, span, fade),
    );
  } else {
    const pattern = `${dash} ${Math.ceil(2 * dash)}`;
    tracks.push({ part, property: 'stroke-dasharray', span, from: pattern }, offset);
  }
}

/** The region of a mask. It is in user units, as the box of a straight line has no height. */
function regionOf({ shape }: Stroke, maskWidth: number): Attributes {
  const { x, y, width, height } = boundsOf(pointsOn(shape.lines));
  const margin = 4 * maskWidth + (width + height) / 8;
  return {
    maskUnits: 'userSpaceOnUse',
    x: rounded(x - margin),
    y: rounded(y - margin),
    width: rounded(width + 2 * margin),
    height: rounded(height + 2 * margin),
  };
}

/**
 * Adds a stroke's tracks to `tracks`, and the copies that it needs to the document. Returns the
 * invisible group of those copies. `id` is free for a mask or a clip to use.
 */
export function addStroke(
  artwork: SvgDocument,
  tracks: Track[],
  stroke: Stroke,
  span: Span,
  id: string,
): Part | undefined {
  const { shape, pieces, copy } = stroke;
  const { part } = shape;
  if (!copy) {
    slide(tracks, part, stroke, pieces[0], span);
    return undefined;
  }
  const append = (parent: Part, tag: string, attrs: Attributes): Part =>
    artwork.add(element(tag, attrs), 'append', parent);

  // Straight after its shape, the group has the shape's place in the order of painting.
  const effects = { transform: part.getAttribute('transform') ?? undefined, style: copy.effects };
  const hidden = 'display:inline;opacity:0;pointer-events:none';
  const isFiltered = copy.effects.includes('filter:');
  const group = artwork.add(
    element(
      'g',
      isFiltered ? { style: hidden } : { ...effects, style: `${copy.effects};${hidden}` },
    ),
    'after',
    part,
  );
  let content = group;
  if (isFiltered) {
    content = append(group, 'g', effects);
    tracks.push(appear(content, 'opacity', 1, { ...stroke, range: undefined }, FILTER_FADE, span));
  }
  if (shape.isTracedAlongClip) {
    append(append(content, 'clipPath', { id: `${id}-clip` }), 'path', { d: shape.data });
    content = append(content, 'g', { 'clip-path': `url(#${id}-clip)` });
  }

  const paint = `${copy.lineStyle};${copy.paintStyle}`;
  let holder = content;
  let style = paint;
  if (copy.maskWidth !== undefined) {
    append(content, 'path', {
      d: shape.isTracedAlongClip ? shape.lines.map(subpathData).join('') : shape.data,
      pathLength: part.getAttribute('pathLength') ?? undefined,
      mask: `url(#${id})`,
      style,
    });
    holder = append(content, 'mask', { id, ...regionOf(stroke, copy.maskWidth) });
    style = `${copy.lineStyle};vector-effect:none;stroke:#fff;stroke-opacity:1;stroke-width:${rounded(copy.maskWidth)}px`;
  }
  for (const piece of pieces)
    slide(tracks, append(holder, 'path', { d: subpathData(piece[0]), style }), stroke, piece, span);
  for (const mark of copy.marks) {
    const unpainted = `${paint};${mark.style};fill-opacity:0;stroke-opacity:0`;
    const carrier = append(content, 'path', { d: mark.data, style: unpainted });
    tracks.push(appear(carrier, 'opacity', 1, stroke, mark.stretch, span));
  }
  return group;
}
