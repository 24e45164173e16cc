import fc from 'fast-check';
import { expect, test } from 'vitest';
import { channels, rgba } from '../../core/color.js';
import { layOutGrid } from './grid.js';
import { resolveOptions } from './options.js';
import { splitPool } from './pool.js';
import { hueSteps } from './tint.js';

function gridOf(given, { columns = 4, rows = 3, color = rgba(128, 128, 128, 255) } = {}) {
  const options = resolveOptions(given, 1);
  return layOutGrid({
    options,
    tiling: { columns, rows },
    characters: splitPool(options.characterPool),
    background: rgba(0, 0, 0, 255),
    tiles: new Int32Array(columns * rows).fill(color),
  });
}

const steps = (hueRotation, count, span) => [...hueSteps(count, span, { hueRotation, seed: 1 })];

test('ROW lays the pool left to right, and COLUMN top to bottom', () => {
  expect(gridOf({ characterPool: 'abc' }).picks.join('')).toBe('012001200120');
  expect(gridOf({ characterPool: 'ab', characterDistribution: 'COLUMN' }).picks.join('')).toBe(
    '000011110000',
  );
});

test('the hue wraps, bounces, or covers its range', () => {
  expect(steps('LINEAR_FORWARD', 9, 3)).toEqual([0, 1, 2, 3, 0, 1, 2, 3, 0]);
  expect(steps('LINEAR_BACK_FORTH', 9, 3)).toEqual([0, 1, 2, 3, 2, 1, 0, 1, 2]);
  expect(steps('SCATTERED', 6, 100)).toEqual([50, 92, 95, 57, 12, 2]);
  for (const rotation of ['LINEAR_FORWARD', 'LINEAR_BACK_FORTH', 'RANDOM', 'SCATTERED']) {
    expect(new Set(steps(rotation, 500, 4))).toEqual(new Set([0, 1, 2, 3, 4]));
    expect(new Set(steps(rotation, 9, 0))).toEqual(new Set([0]));
  }
});

test('a reversed range is the same palette', () => {
  expect(gridOf({ hueMin: 60, hueMax: 0 }).colors).toEqual(gridOf({}).colors);
});

test('source mode keeps any colour as it is, and saturation 0 greys it', () => {
  const byte = fc.integer({ min: 0, max: 255 });
  fc.assert(
    fc.property(byte, byte, byte, (red, green, blue) => {
      const color = rgba(red, green, blue, 255);
      expect(gridOf({ colorMode: 'source' }, { color }).colors[0]).toBe(color);
      expect(
        new Set(
          channels(gridOf({ colorMode: 'source', saturation: 0 }, { color }).colors[0]).slice(0, 3),
        ).size,
      ).toBe(1);
    }),
  );
});

test('jitter moves the stated share, either way, by at most the stated distance', () => {
  const { offsets } = gridOf(
    { jitterProbability: 0.25, maxJitterOffsetX: 20, maxJitterOffsetY: 3 },
    { columns: 100, rows: 100 },
  );
  const [across, down] = [0, 1].map((axis) => offsets.filter((_, at) => at % 2 === axis));
  expect([Math.min(...across), Math.max(...across), Math.min(...down), Math.max(...down)]).toEqual([
    -20, 20, -3, 3,
  ]);
  expect(across.filter((x, at) => x || down[at]).length / 10_000).toBeCloseTo(0.25, 1);
});

test('turning jitter on does not reshuffle characters or hues', () => {
  const random = { characterDistribution: 'RANDOM', hueRotation: 'RANDOM' };
  const { picks, colors } = gridOf(random);
  expect(gridOf({ ...random, jitterProbability: 1, maxJitterOffsetX: 2 })).toMatchObject({
    picks,
    colors,
  });
  expect(gridOf({ ...random, seed: 2 }).picks).not.toEqual(picks);
});

test('the focus gradient leaves the centre, and shades the corners alike', () => {
  const { colors } = gridOf({ focusGradientOpacity: 0.5 }, { columns: 21, rows: 21 });
  expect([220, 0, 20, 420, 440].map((index) => colors[index] >>> 24)).toEqual([
    255, 128, 128, 128, 128,
  ]);
});

test('a pool splits by grapheme, and its controls become symbols', () => {
  expect(splitPool('e\u0301👨‍👩‍👧🇫🇷\r\n\x1b\u202e')).toEqual([
    'e\u0301',
    '👨‍👩‍👧',
    '🇫🇷',
    '␍',
    '␊',
    '␛',
    '\ufffd',
  ]);
  expect(splitPool('\u0301a')).toEqual([' \u0301', 'a']);
});
