import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { measureDepth } from './ink-depth.js';
import { findMiddleLines } from './middle-lines.js';

const SIZE = 120;

const segment = (x1, y1, x2, y2, radius) => (x, y) => {
  const share =
    ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2 || 1);
  const along = Math.max(0, Math.min(1, share));
  return Math.hypot(x - x1 - along * (x2 - x1), y - y1 - along * (y2 - y1)) - radius;
};
const ring = (cx, cy, size, radius) => (x, y) =>
  Math.abs(Math.hypot(x - cx, y - cy) - size) - radius;
const box = (left, top, right, bottom) => (x, y) =>
  Math.max(left - x, x - right, top - y, y - bottom);

/** Traces shapes that are given by their signed distance. */
function trace(...shapes) {
  const coverage = new Uint8ClampedArray(SIZE * SIZE).map((_, at) => {
    const [x, y] = [(at % SIZE) + 0.5, Math.floor(at / SIZE) + 0.5];
    return 255 * (0.5 - Math.min(...shapes.map((shape) => shape(x, y))));
  });
  return findMiddleLines(new Uint8Array(coverage), SIZE, SIZE).map(({ points, isClosed }) => ({
    isClosed,
    points: Array.from({ length: points.length / 3 }, (_, at) => [
      ...points.subarray(at * 3, at * 3 + 3),
    ]),
  }));
}

/** The farthest that a line strays from the middle of a shape. */
const strayOf = ({ points }, shape, radius) =>
  Math.max(...points.map(([x, y]) => shape(x, y) + radius));

describe('findMiddleLines', () => {
  it('follows a line of any slope and width along its middle, a pixel at a time', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 179 }),
        fc.integer({ min: 2, max: 16 }),
        (degrees, width) => {
          const [dx, dy] = [Math.cos, Math.sin].map((part) => 45 * part((degrees * Math.PI) / 180));
          const shape = segment(60 - dx, 60 - dy, 60 + dx, 60 + dy, width / 2);
          const lines = trace(shape);
          expect(lines).toHaveLength(1);
          const { points } = lines[0];
          expect(Math.abs(points.length - 91)).toBeLessThan(4 + width / 2);
          expect(strayOf({ points: points.slice(8, -8) }, shape, width / 2)).toBeLessThan(0.3);
          expect(Math.abs(points[45][2] - width / 2)).toBeLessThan(0.3);
        },
      ),
      { numRuns: 40 },
    );
  });

  it.each([90, 60, 35])('goes straight through a crossing at %i degrees', (degrees) => {
    const [dx, dy] = [Math.cos, Math.sin].map((part) => 50 * part((degrees * Math.PI) / 180));
    const shapes = [segment(10, 60, 110, 60, 4), segment(60 - dx, 60 - dy, 60 + dx, 60 + dy, 4)];
    const lines = trace(...shapes);
    expect(lines).toHaveLength(2);
    for (const shape of shapes)
      expect(Math.min(...lines.map((line) => strayOf(line, shape, 4)))).toBeLessThan(2);
  });

  it('makes two lines of a T, with no spurs at its square ends', () => {
    const lines = trace(box(10, 10, 110, 24), box(53, 10, 67, 110));
    const spans = lines.map(({ points }) =>
      [0, 1].map((axis) => Math.abs(points[0][axis] - points.at(-1)[axis]) > 80),
    );
    expect(spans.sort()).toEqual([
      [false, true],
      [true, false],
    ]);
  });

  it('closes a ring, even one that a line crosses', () => {
    const shape = ring(60, 60, 35, 3);
    const lines = trace(shape, segment(5, 60, 115, 60, 3));
    expect(lines.map((line) => line.isClosed).sort()).toEqual([false, true]);
    expect(
      strayOf(
        lines.find((line) => line.isClosed),
        shape,
        3,
      ),
    ).toBeLessThan(1);
  });

  it('keeps a round or a square dot as one point', () => {
    const lines = trace(segment(30, 30, 30, 30, 6), box(80, 80, 90, 90));
    expect(lines.map(({ points }) => points.length)).toEqual([1, 1]);
  });

  it('finds nothing on blank paper, and only finite points in noise', () => {
    expect(findMiddleLines(new Uint8Array(100), 10, 10)).toEqual([]);
    expect(findMiddleLines(new Uint8Array(0), 0, 0)).toEqual([]);
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 400, maxLength: 400 }), (noise) => {
        for (const { points } of findMiddleLines(noise, 20, 20)) {
          expect(points.length).toBeGreaterThan(0);
          expect(points.every((value) => value > -3 && value < 23)).toBe(true);
        }
      }),
    );
  });
});

it('measures the exact distance to the nearest blank pixel', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(143), { maxLength: 12 }), (holes) => {
      const coverage = new Uint8Array(144).fill(255);
      for (const at of holes) coverage[at] = 0;
      const { squared, stride } = measureDepth(coverage, 12, 12, 128);
      const places = [...coverage.keys()].map((at) => [at % 12, Math.floor(at / 12)]);
      expect(places.map(([x, y]) => squared[(y + 1) * stride + x + 1])).toEqual(
        places.map(([x, y]) =>
          Math.min(
            Math.min(x + 1, y + 1, 12 - x, 12 - y) ** 2,
            ...holes.map((at) => (places[at][0] - x) ** 2 + (places[at][1] - y) ** 2),
          ),
        ),
      );
    }),
  );
});
