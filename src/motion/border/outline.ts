import type { Position } from './point.js';

/** Below this, a corner is a line that turns straight back. */
const MIN_SLOPE = 1e-6;
/** In px. A smaller arc would be lost in rounding. */
const MIN_REACH = 0.01;

const round = (value: number): number => +value.toFixed(2);

/**
 * Path data through `points`. Each corner is a circular arc of its radius; where two arcs would
 * overlap on an edge, both shrink in proportion, as with `border-radius`.
 */
export function outline(
  points: Position[],
  radius: number | readonly number[],
  isClosed: boolean,
): string {
  const last = points.length - 1;
  const corners = points.map(([x, y], index) => {
    const [back, ahead] = [index - 1, (index + 1) % points.length].map((neighbour) => {
      const [toX, toY] = points.at(neighbour) as Position;
      return { angle: Math.atan2(toY - y, toX - x), length: Math.hypot(toX - x, toY - y) };
    });
    const turn = ahead.angle - back.angle;
    const slope = Math.abs(Math.tan(turn / 2));
    const isEnd = !isClosed && (index === 0 || index === last);
    const isCorner = !isEnd && back.length > 0 && ahead.length > 0 && slope > MIN_SLOPE;
    const ownRadius = typeof radius === 'number' ? radius : (radius[index] ?? 0);
    // `reach` is how far from the corner its arc meets each edge.
    const reach = isCorner ? ownRadius / slope : 0;
    return { x, y, back, ahead, slope, reach, sweep: Math.sin(turn) < 0 ? 1 : 0 };
  });

  const steps = corners.map(({ x, y, back, ahead, slope, reach, sweep }, index) => {
    const previous = corners[index > 0 ? index - 1 : last];
    const next = corners[index < last ? index + 1 : 0];
    const roomBack = back.length / (reach + previous.reach);
    const roomAhead = ahead.length / (reach + next.reach);
    const fitted = reach ? reach * Math.min(1, roomBack, roomAhead) : 0;
    const along = ({ angle }: typeof back): string =>
      `${round(x + Math.cos(angle) * fitted)} ${round(y + Math.sin(angle) * fitted)}`;
    const size = round(fitted * slope);
    const arc = fitted > MIN_REACH ? `A${size} ${size} 0 0 ${sweep} ${along(ahead)}` : '';
    return along(back) + arc;
  });
  return `M${steps.join('L')}${isClosed ? 'Z' : ''}`;
}
