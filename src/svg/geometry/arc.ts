import type { Curve } from './curve.js';

/**
 * An elliptical arc as cubics of at most a quarter turn, which stray by under 0.03% of the radius.
 * `values` are the seven of the `A` command, with an absolute end (SVG 2, appendix B.2).
 */
export function arcCurves(x0: number, y0: number, values: readonly number[]): Curve[] {
  const [radiusX, radiusY, degrees, isLarge, isClockwise, x1, y1] = values;
  if (!radiusX || !radiusY || (x0 === x1 && y0 === y1)) return [[x0, y0, x1, y1]];
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);

  // In the space where the ellipse is the unit circle, (u, v) leads from the chord's middle to its start.
  let u = (cos * (x0 - x1) + sin * (y0 - y1)) / 2 / Math.abs(radiusX);
  let v = (cos * (y0 - y1) - sin * (x0 - x1)) / 2 / Math.abs(radiusY);
  const halfChord = Math.sqrt(u * u + v * v);
  const growth = Math.max(1, halfChord);
  u /= growth;
  v /= growth;
  const rx = Math.abs(radiusX) * growth;
  const ry = Math.abs(radiusY) * growth;
  const offset =
    (isLarge === isClockwise ? -1 : 1) * Math.sqrt(Math.max(0, 1 / halfChord ** 2 - 1));
  const start = Math.atan2(v + offset * u, u - offset * v);
  const small = 2 * Math.asin(halfChord / growth);
  const sweep = (isClockwise ? 1 : -1) * (isLarge ? 2 * Math.PI - small : small);

  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-9));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  /** The point at an angle, moved `along` its tangent. */
  const place = (angle: number, along: number): number[] => {
    const x = rx * (Math.cos(angle) - along * Math.sin(angle) + offset * v);
    const y = ry * (Math.sin(angle) + along * Math.cos(angle) - offset * u);
    return [cos * x - sin * y + (x0 + x1) / 2, sin * x + cos * y + (y0 + y1) / 2];
  };

  const curves: Curve[] = [];
  for (let piece = 1, from = [x0, y0]; piece <= count; piece++) {
    const angle = start + (sweep * piece) / count;
    const to = piece === count ? [x1, y1] : place(angle, 0);
    curves.push(from.concat(place(angle - sweep / count, handle), place(angle, -handle), to));
    from = to;
  }
  return curves;
}
