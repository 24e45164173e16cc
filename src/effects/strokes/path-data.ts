import { STRIDE } from './stroke.js';

/** Path data is in whole units, this many to a px of the traced picture, which makes its numbers short. */
export const UNITS = 4;
/** For a drawing with few points, or whose tone lies in the exact widths of its lines. */
export const FINE_UNITS = 10;

/** Writes lines one after another, each relative to the last. */
export interface PathWriter {
  /** `corners` has an x and a y, in px, at every `stride` numbers. */
  add(corners: ArrayLike<number>, stride: number, isClosed: boolean): void;
  data(): string;
}

export function createPathWriter(units = UNITS): PathWriter {
  let data = '';
  let [x, y] = [0, 0];
  return {
    add(corners, stride, isClosed) {
      const [startX, startY] = [Math.round(corners[0] * units), Math.round(corners[1] * units)];
      const numbers = [startX - x, startY - y];
      [x, y] = [startX, startY];
      for (let at = stride; at < corners.length; at += stride) {
        const [dx, dy] = [
          Math.round(corners[at] * units) - x,
          Math.round(corners[at + 1] * units) - y,
        ];
        if (dx || dy) numbers.push(dx, dy);
        [x, y] = [x + dx, y + dy];
      }
      // A dot is the shortest line there is, as some plotters skip one of no length.
      if (numbers.length === 2) {
        numbers.push(1, 0);
        x++;
      }
      data += `m${numbers.join(' ').replaceAll(' -', '-')}${isClosed ? 'z' : ''}`;
      if (isClosed) [x, y] = [startX, startY];
    },
    data: () => data,
  };
}

/** An end that is thinner than this, as half its width in px, comes to a point. */
const POINTED = 0.36;

/** The x and y of each corner round a stroke. All strokes wind the same way, so overlaps stay filled. */
export function edgeOf(points: Float32Array): number[] {
  const last = points.length - STRIDE;
  const left: number[] = [];
  const right: number[] = [];
  const headingOf = (from: number, to: number): number =>
    Math.atan2(points[to + 1] - points[from + 1], points[to] - points[from]);
  const put = (side: number[], at: number, angle: number): void =>
    void side.push(
      points[at] + points[at + 2] * Math.cos(angle),
      points[at + 1] + points[at + 2] * Math.sin(angle),
    );
  /** Half a circle that starts at `angle`. */
  function putCap(at: number, angle: number): void {
    const radius = points[at + 2];
    if (radius < POINTED && last > STRIDE) return put(left, at, angle + Math.PI / 2);
    const steps = radius < 1.2 ? 1 + +!last : Math.ceil(1.6 * Math.sqrt(radius) + 1);
    for (let step = 0; step <= steps; step++) put(left, at, angle + (step * Math.PI) / steps);
  }

  putCap(0, headingOf(0, Math.min(last, STRIDE)) + Math.PI / 2);
  for (let at = STRIDE; at < last; at += STRIDE) {
    const before = headingOf(at - STRIDE, at);
    const turn = ((headingOf(at, at + STRIDE) - before + 3 * Math.PI) % (2 * Math.PI)) - Math.PI;
    // One corner on each side would thin a sharp bend, so that gets several.
    const steps = Math.abs(turn) * points[at + 2] > 0.8 ? Math.ceil(Math.abs(turn) / 0.6) : 0;
    for (let step = 0; step <= steps; step++) {
      const heading = before + turn * (steps ? step / steps : 0.5);
      put(left, at, heading - Math.PI / 2);
      put(right, at, heading + Math.PI / 2);
    }
  }
  putCap(last, headingOf(Math.max(0, last - STRIDE), last) - Math.PI / 2);
  for (let at = right.length - 2; at >= 0; at -= 2) left.push(right[at], right[at + 1]);
  return left;
}
