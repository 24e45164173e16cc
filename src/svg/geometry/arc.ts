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
  const centerX = (x0 + x1) / 2 + offset * (cos * rx * v + sin * ry * u);
  const centerY = (y0 + y1) / 2 + offset * (sin * rx * v - cos * ry * u);

  // Each joint's point and handle are worked out once, for the curves on both sides of it.
  const curves: Curve[] = [];
  for (let joint = 0, lastX = x0, lastY = y0, outX = 0, outY = 0; joint <= count; joint++) {
    const across = Math.cos(start + (sweep * joint) / count);
    const down = Math.sin(start + (sweep * joint) / count);
    const x = !joint ? x0 : joint < count ? centerX + cos * rx * across - sin * ry * down : x1;
    const y = !joint ? y0 : joint < count ? centerY + sin * rx * across + cos * ry * down : y1;
    const alongX = handle * (-cos * rx * down - sin * ry * across);
    const alongY = handle * (cos * ry * across - sin * rx * down);
    if (joint) curves.push([lastX, lastY, outX, outY, x - alongX, y - alongY, x, y]);
    lastX = x;
    lastY = y;
    outX = x + alongX;
    outY = y + alongY;
  }
  return curves;
}
