import type { Position } from './point.js';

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
    const isCorner =
      back.length && ahead.length && slope > 1e-6 && (isClosed || (index && index < last));
    // `reach` is how far from the corner its arc meets each edge.
    const reach = isCorner
      ? (typeof radius === 'number' ? radius : (radius[index] ?? 0)) / slope
      : 0;
    return { x, y, back, ahead, slope, reach, sweep: +(Math.sin(turn) < 0) };
  });

  const steps = corners.map(({ x, y, back, ahead, slope, reach, sweep }, index) => {
    const fitted =
      reach &&
      reach *
        Math.min(
          1,
          back.length / (reach + corners[index ? index - 1 : last].reach),
          ahead.length / (reach + corners[index < last ? index + 1 : 0].reach),
        );
    const along = ({ angle }: typeof back): string =>
      `${round(x + Math.cos(angle) * fitted)} ${round(y + Math.sin(angle) * fitted)}`;
    const size = round(fitted * slope);
    return along(back) + (fitted > 0.01 ? `A${size} ${size} 0 0 ${sweep} ${along(ahead)}` : '');
  });
  return `M${steps.join('L')}${isClosed ? 'Z' : ''}`;
}
