import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attach } from '../../../test/support/browser.js';
import {
  pathBounds,
  pathLength,
  pointAtLength,
  shapeToPath,
  subpaths,
  svg,
  toDOM,
} from '../index.js';
import { fitMatrix, IDENTITY, withTransform } from './matrix.js';
import { parsePath } from './parse-path.js';

const number = fc.integer({ min: -2000, max: 2000 }).map((value) => value / 10);
const size = fc.integer({ min: 1, max: 200 });
const numbers = (count) => fc.array(number, { minLength: count, maxLength: count });
const flag = fc.constantFrom(0, 1);
const command = fc.oneof(
  ...Object.entries({ l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, L: 4 }).map(([letter, count]) =>
    fc.tuple(fc.constantFrom(letter.toLowerCase(), letter.toUpperCase()), numbers(count)),
  ),
  fc.tuple(fc.constantFrom('a', 'A'), fc.tuple(size, size, number, flag, flag, size, number)),
);
const run = fc.tuple(
  fc.constantFrom('m', 'M'),
  numbers(2),
  fc.array(command, { minLength: 1, maxLength: 4 }),
  fc.constantFrom('', 'z', 'Zl5 5'),
);
/** Written as tightly as minifiers write it: `1.5.5-2`. */
const data = fc.array(run, { minLength: 1, maxLength: 3 }).map((runs) =>
  runs
    .map(
      ([move, start, commands, end]) =>
        [[move, start], ...commands].map(([letter, values]) => letter + values.join(' ')).join('') +
        end,
    )
    .join('')
    .replace(/ -/g, '-')
    .replace(/(\.\d) 0\./g, '$1.'),
);

function inBrowser(node) {
  return attach(toDOM(svg.svg({ width: 300, height: 150 }, node))).firstChild;
}

const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test('length, points and bounds are those that the browser measures', () => {
  fc.assert(
    fc.property(data, fc.integer({ min: 1, max: 99 }), (d, percent) => {
      const path = inBrowser(svg.path({ d }));
      const length = pathLength(d);
      const tolerance = 0.2 + length / 300;
      expect(Math.abs(length - path.getTotalLength())).toBeLessThan(tolerance);
      const box = path.getBBox();
      for (const [side, value] of Object.entries(pathBounds(d)))
        expect(Math.abs(value - box[side])).toBeLessThan(tolerance);
      // Next to a move, the two may be on either side of it.
      const along = (length * percent) / 100;
      const nearest = Math.min(
        ...[-1, 0, 1].map((side) =>
          apart(pointAtLength(d, along), path.getPointAtLength(along + side * tolerance)),
        ),
      );
      expect(nearest).toBeLessThan(2 * tolerance);
    }),
    { numRuns: 300 },
  );
});

test('subpaths stand alone, and add up to the whole', () => {
  fc.assert(
    fc.property(data, (d) => {
      const parts = subpaths(d);
      expect(parts.flatMap(subpaths)).toHaveLength(parts.length);
      expect(Math.abs(pathLength(parts.join('')) - pathLength(d))).toBeLessThan(
        0.01 + pathLength(d) / 1e4,
      );
    }),
  );
  expect(subpaths('m1 1 2 0zl0 3m1 1')).toEqual(['M1 1L3 1Z', 'M1 1L1 4']);
});

test('each shape starts and runs as the browser draws it', () => {
  const shape = fc.oneof(
    fc
      .record(
        { x: number, y: fc.constant('10%'), width: size, height: size, rx: size, ry: size },
        { requiredKeys: ['width', 'height'] },
      )
      .map((attributes) => svg.rect(attributes)),
    fc
      .record({ cx: number, r: fc.oneof(size, fc.constantFrom('1cm', '20%')) })
      .map((attributes) => svg.circle(attributes)),
    fc.record({ cy: number, rx: size, ry: size }).map((attributes) => svg.ellipse(attributes)),
    fc.record({ x1: number, y2: size }).map((attributes) => svg.line(attributes)),
    fc
      .tuple(fc.constantFrom('polygon', 'polyline'), numbers(8))
      .map(([tag, points]) => svg[tag]({ points: points.join(' ') })),
  );
  fc.assert(
    fc.property(shape, (node) => {
      const drawn = inBrowser(node);
      const d = shapeToPath(node);
      for (const share of [0, 0.1, 0.6]) {
        expect(
          apart(
            pointAtLength(d, pathLength(d) * share),
            drawn.getPointAtLength(drawn.getTotalLength() * share),
          ),
        ).toBeLessThan(1.5);
      }
    }),
  );
});

test('lengths are exact where the answer is known', () => {
  expect(pathLength(shapeToPath(svg.circle({ r: 100 }))) / (200 * Math.PI)).toBeCloseTo(1, 3);
  expect(pathLength('M0 0a1 1 0 0110 0')).toBeCloseTo(5 * Math.PI, 2);
  expect(pointAtLength('M0 0h3v4', 99).y).toBeCloseTo(4, 6);
  expect(pathBounds('')).toEqual({ x: 0, y: 0, width: 0, height: 0 });
});

test.each([
  ['L1 1', 1],
  ['M0 0L1', 5],
  ['M0 0 1 1x', 9],
  ['M0 0a1 1 0 2 0 1 1', 5],
  ['M0 0h1z5', 8],
  ['M0 0h1e999', 5],
  ['M0 0h1e39', 5],
])('%j is refused at character %i', (d, at) => {
  expect(() => pathLength(d)).toThrow(`path data is wrong from character ${at}`);
});

test('any text parses to finite curves, as far as it is right', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...'MmLzZaAqt01 .-e,é'), maxLength: 60, size: 'max' }),
      (text) => {
        expect(
          parsePath(`M0 0${text}`)
            .subpaths.flatMap(({ curves }) => curves.flat())
            .some(Number.isNaN),
        ).toBe(false);
      },
    ),
    { numRuns: 2000 },
  );
});

test('transforms and viewports give the matrices of the browser', () => {
  const step = fc.oneof(
    ...Object.entries({ translate: 1, scale: 2, rotate: 3, matrix: 6 }).map(([name, count]) =>
      numbers(count).map((values) => `${name}(${values})`),
    ),
    fc.constantFrom('skewX(20)', 'skewY (-9)', 'scale(2)'),
  );
  const aspect = fc.constantFrom('none', 'xMinYMax', 'xMidYMin slice', 'xMaxYMid meet');
  const expectSame = (ours, { a, b, c, d, e, f }) =>
    [a, b, c, d, e, f].forEach((value, at) =>
      expect(Math.abs(ours[at] - value)).toBeLessThan(0.01 + Math.max(...ours.map(Math.abs)) / 1e4),
    );
  fc.assert(
    fc.property(
      fc.array(step, { minLength: 1, maxLength: 2 }),
      size,
      size,
      aspect,
      (steps, width, height, preserveAspectRatio) => {
        expectSame(
          withTransform(IDENTITY, steps.join(', ')),
          inBrowser(svg.g({ transform: steps.join(', ') })).getCTM(),
        );
        const port = { x: 5, y: 7, width: 80, height: 40 };
        const inner = inBrowser(
          svg.svg({ ...port, viewBox: `1 2 ${width} ${height}`, preserveAspectRatio }, svg.g()),
        ).firstChild;
        expectSame(
          fitMatrix({ x: 1, y: 2, width, height }, port, preserveAspectRatio),
          inner.getCTM(),
        );
      },
    ),
  );
});
