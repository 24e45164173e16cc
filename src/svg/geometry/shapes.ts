import { numbersIn, toPixels } from './units.js';

export interface Viewport {
  width: number;
  height: number;
}

/** What a percentage that belongs to neither axis is a share of (SVG 2, 8.9). */
export function diagonalOf({ width, height }: Viewport): number {
  return Math.hypot(width, height) / Math.SQRT2;
}

/**
 * The path data of a basic shape, which starts and runs as SVG 2 says the shape does. It is empty
 * for a shape with no size, and `undefined` for an element that is no shape.
 */
export function shapeData(
  tag: string,
  attribute: (name: string) => string | null | undefined,
  viewport: Viewport,
): string | undefined {
  if (tag === 'path') return attribute('d') ?? '';
  const across = (name: string): number => toPixels(attribute(name), viewport.width);
  const down = (name: string): number => toPixels(attribute(name), viewport.height);
  const corner = (xName: string, yName: string): number[] => [across(xName) || 0, down(yName) || 0];
  /** A radius that is not given follows the other. */
  const radii = (): number[] =>
    [across('rx'), down('ry')].map((radius, axis, both) => (radius >= 0 ? radius : both[1 - axis]));

  if (tag === 'line') return `M${corner('x1', 'y1').join()}L${corner('x2', 'y2').join()}`;
  if (tag === 'polyline' || tag === 'polygon') {
    const values = numbersIn(attribute('points'));
    values.length -= values.length % 2;
    return values.length ? `M${values.join()}${tag === 'polygon' ? 'Z' : ''}` : '';
  }
  if (tag === 'circle' || tag === 'ellipse') {
    const [x, y] = corner('cx', 'cy');
    const radius = toPixels(attribute('r'), diagonalOf(viewport));
    const [rx, ry] = tag === 'circle' ? [radius, radius] : radii();
    const arc = `A${rx},${ry} 0 0 1`;
    return rx > 0 && ry > 0 ? `M${x + rx},${y}${arc} ${x - rx},${y}${arc} ${x + rx},${y}Z` : '';
  }
  if (tag !== 'rect') return undefined;

  const [x, y] = corner('x', 'y');
  const [width, height] = corner('width', 'height');
  if (!(width > 0 && height > 0)) return '';
  const [rx, ry] = radii().map((radius, axis) => Math.min(radius, (axis ? height : width) / 2));
  if (!(rx > 0 && ry > 0)) return `M${x},${y}h${width}v${height}H${x}Z`;
  const arc = `a${rx},${ry} 0 0 1`;
  return `M${x + rx},${y}H${x + width - rx}${arc} ${rx},${ry}V${y + height - ry}${arc} ${-rx},${ry}H${x + rx}${arc} ${-rx},${-ry}V${y + ry}${arc} ${rx},${-ry}Z`;
}
