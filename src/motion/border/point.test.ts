import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LimnerError, resolvePoint } from './index.js';

const box = { width: 200, height: 300, strokeWidth: 5 };

test.each([
  ['left, top', [2.5, 2.5]],
  ['right,bottom', [197.5, 297.5]],
  ['50%, 50%', [100, 150]],
  ['calc(100% - 30), calc(100% - 30px)', [170, 270]],
  ['calc(100%-30), -.5e1PX', [170, -5]],
  ['calc(2 + 3 * 4), calc((2 + 3) * 4)', [14, 20]],
  ['calc(100 - 10 - 5), calc(100 / 10 / 5)', [85, 2]],
  ['min(10%, 30, 25), max(10%, 20)', [20, 30]],
  ['clamp(10, 50%, 60), clamp(40, 0, 20)', [60, 40]],
  ['\n CALC( Right - -4 ) ,\tcalc(top + 1) ', [201.5, 3.5]],
])('%j', (point, wanted) => {
  expect(resolvePoint(point, box)).toEqual(wanted);
});

test.each([
  ['', 1, 'a length'],
  ['30 30', 4, '","'],
  ['30', 3, '","'],
  ['1, 2, 3', 5, 'its end'],
  ['top, left', 1, 'a length, left, right'],
  ['2em, 0', 2, '","'],
  ['calc(100% - ), 0', 13, 'a length'],
  ['calc(1, 2', 7, '")"'],
  ['clamp(1, 2), 0', 11, '","'],
  ['0, calc(1 / 0)', 4, 'the start of a finite length'],
  ['alert(1), 0', 1, 'a length'],
  ['constructor, 0', 1, 'a length'],
])('%j fails at character %i', (point, place, expected) => {
  expect(() => resolvePoint(point, box)).toThrow(
    `character ${place} of a point must be ${expected}`,
  );
  expect(() => resolvePoint(point, box)).toThrow(`got "${point}"`);
});

test('a huge point, a missing box and an empty box', () => {
  expect(() => resolvePoint('('.repeat(1e6), box)).toThrow('at most 500 characters');
  expect(() => resolvePoint('0, 0', { width: NaN, height: 1 })).toThrow('width must be');
  expect(resolvePoint('calc(10 / 50%), top', { width: 0, height: 0 })).toEqual([0, 0.5]);
});

const PRECEDENCE = { '+': 1, '-': 1, '*': 2, '/': 2 };
const bracket = (term, least) => (term.rank < least ? `(${term.text})` : term.text);

/** An expression as text with no needless brackets, and its value across `box`. */
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof({ maxDepth: 3 }, tie('length'), tie('operation'), tie('call')),
  length: fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.constantFrom('', 'px', '%'))
    .map(([tenths, unit]) => ({
      text: `${tenths / 10}${unit}`,
      value: unit === '%' ? (200 * (tenths / 10)) / 100 : tenths / 10,
      rank: 3,
    })),
  operation: fc
    .tuple(
      tie('expression'),
      fc.constantFrom(...'+-*/'),
      tie('expression'),
      fc.constantFrom('', ' '),
    )
    .filter(
      ([, sign, right]) => sign !== '/' || (right.rank === 3 && /^[1-9][\d.]*$/.test(right.text)),
    )
    .map(([left, sign, right, gap]) => ({
      text: [bracket(left, PRECEDENCE[sign]), sign, bracket(right, PRECEDENCE[sign] + 1)].join(gap),
      value: {
        '+': left.value + right.value,
        '-': left.value - right.value,
        '*': left.value * right.value,
        '/': left.value / right.value,
      }[sign],
      rank: PRECEDENCE[sign],
    })),
  call: fc
    .tuple(
      fc.constantFrom('min', 'max'),
      fc.array(tie('expression'), { minLength: 1, maxLength: 2 }),
    )
    .map(([name, args]) => ({
      text: `${name}(${args.map(({ text }) => text).join(', ')})`,
      value: Math[name](...args.map(({ value }) => value)),
      rank: 3,
    })),
}));

test('any expression has the value of the tree that it was written from', () => {
  fc.assert(
    fc.property(expression, ({ text, value }) => {
      expect(resolvePoint(`calc(${text}), 0`, box)[0] + 0).toBe(value + 0);
    }),
    { numRuns: 500 },
  );
});

test('any text gives two finite numbers, or an error that names a place in it', () => {
  const word = fc.constantFrom(
    ...'calc( min( clamp( ( ) , , + - * / 0 7 .5 50% px left top é'.split(' '),
    ' ',
  );
  const nearMiss = fc.array(word, { maxLength: 12 }).map((words) => words.join(''));
  fc.assert(
    fc.property(fc.oneof(nearMiss, fc.string({ unit: 'binary' })), (text) => {
      let position;
      try {
        position = resolvePoint(text, box);
      } catch (error) {
        expect(error).toBeInstanceOf(LimnerError);
        expect(Number(/character (\d+)/.exec(error.message)[1])).toBeLessThanOrEqual(
          text.length + 1,
        );
        return;
      }
      expect(position.map(Number.isFinite)).toEqual([true, true]);
    }),
    { numRuns: 2000 },
  );
});
