import { inRange, numbersIn, rounded } from './units.js';

/** The six numbers of SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly [number, number, number, number, number, number];

export interface Point {
  x: number;
  y: number;
}

export interface Bounds extends Point {
  width: number;
  height: number;
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function transformPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** `inner` is applied first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  const [g, h, i, j, k, l] = inner;
  return [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ].map(inRange) as unknown as Matrix;
}

/** The matrix that undoes another. If that flattens all to a line, its numbers are not finite. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** How much a matrix enlarges lengths, on average. */
export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

/** A matrix as a `transform`, in an attribute or in CSS. */
export function matrixText(matrix: Matrix): string {
  return `matrix(${matrix.map((value) => rounded(value)).join()})`;
}

function stepMatrix(name: string, values: number[]): Matrix {
  const [first = 0, x = 0, y = 0] = values;
  const angle = (first * Math.PI) / 180;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  if (name === 'translate') return [1, 0, 0, 1, first, x];
  if (name === 'scale') return [first, 0, 0, values[1] ?? first, 0, 0];
  if (name === 'rotate') return [cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos];
  if (name === 'skewX') return [1, 0, sin / cos, 1, 0, 0];
  if (name === 'skewY') return [1, sin / cos, 0, 1, 0, 0];
  return values.length === 6 ? (values as unknown as Matrix) : IDENTITY;
}

/** `outer`, then each step of a `transform` attribute. */
export function withTransform(outer: Matrix, transform: string | null): Matrix {
  return (transform?.split(')') ?? []).reduce((matrix, step) => {
    const [name, values] = step.split('(');
    return multiply(matrix, stepMatrix(name.replace(',', '').trim(), numbersIn(values)));
  }, outer);
}

/** Fits a `viewBox` into a viewport, as `preserveAspectRatio` says (SVG 2, 8.2). */
export function fitMatrix(box: Bounds, port: Bounds, aspect: string | null): Matrix {
  let scaleX = port.width / box.width;
  let scaleY = port.height / box.height;
  if (!aspect?.includes('none'))
    scaleX = scaleY = Math[aspect?.includes('slice') ? 'max' : 'min'](scaleX, scaleY);
  const share = (axis: string): number =>
    aspect?.includes(`${axis}Min`) ? 0 : aspect?.includes(`${axis}Max`) ? 1 : 0.5;
  return [
    scaleX,
    0,
    0,
    scaleY,
    port.x - box.x * scaleX + (port.width - box.width * scaleX) * share('x'),
    port.y - box.y * scaleY + (port.height - box.height * scaleY) * share('Y'),
  ];
}

export function boundsOf(points: readonly Point[]): Bounds {
  let { x, y } = points[0] ?? { x: 0, y: 0 };
  let right = x;
  let bottom = y;
  for (const point of points) {
    x = Math.min(x, point.x);
    y = Math.min(y, point.y);
    right = Math.max(right, point.x);
    bottom = Math.max(bottom, point.y);
  }
  return { x, y, width: right - x, height: bottom - y };
}
