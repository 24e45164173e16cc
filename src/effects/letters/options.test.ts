import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { HueRotations, letterPresets, Letters } from './index.js';
import { lettersSchema } from './schema.js';

test('the defaults are those of Enluminure', () => {
  expect(new Letters().getOptions()).toMatchObject({
    tileSize: 6,
    fontSize: 6,
    fontFamily: 'monospace',
    characterPool: 'ËNłÛMÍИЦR€',
    characterDistribution: 'ROW',
    hueMin: 0,
    hueMax: 60,
    hueRotation: 'LINEAR_FORWARD',
    saturation: 100,
    luminanceFactor: 100,
    backgroundColor: '#000000',
    focusGradientOpacity: 0,
    jitterProbability: 0,
    maxJitterOffsetX: 0,
    maxJitterOffsetY: 0,
  });
  expect(new Letters({ hueRotation: HueRotations.LINEAR_FWBW }).getOptions().hueRotation).toBe(
    'LINEAR_BACK_FORTH',
  );
});

test('zero is a value', () => {
  const zeros = { hueMax: 0, saturation: 0, luminanceFactor: 0, seed: 0 };
  expect(new Letters(zeros).getOptions()).toMatchObject(zeros);
});

test('fontSize follows tileSize until it is given, and again once it is reset', () => {
  const letters = new Letters({ tileSize: 10 });
  expect(letters.getOptions().fontSize).toBe(10);
  expect(letters.setOptions({ tileSize: 12, fontScale: 1.5 }).getOptions().fontSize).toBe(18);
  expect(
    letters.setOptions({ fontSize: 7 }).setOptions({ tileSize: 20 }).getOptions().fontSize,
  ).toBe(7);
  expect(letters.setOptions({ fontSize: undefined }).getOptions().fontSize).toBe(30);
});

test.each(['DENSITY', 'SHAPE'])('%s defaults to printable ASCII', (characterDistribution) => {
  expect(new Letters({ characterDistribution }).getOptions().characterPool).toMatch(
    /^ [!-}]{93}~$/,
  );
  expect(
    new Letters({ characterDistribution, characterPool: 'ab' }).getOptions().characterPool,
  ).toBe('ab');
});

test.each([
  [{ tileSize: 'six' }, 'tileSize must be a number from 1 to 10000, got "six"'],
  [{ saturation: 101 }, 'saturation must be a number from 0 to 100, got 101'],
  [{ characterPool: '' }, 'characterPool must be a non-empty string'],
  [
    { hueRotation: 'SPIN' },
    'one of LINEAR_FORWARD, LINEAR_BACK_FORTH, RANDOM, SCATTERED, got "SPIN"',
  ],
  [{ fontFamily: 'var(--mono)' }, 'not var() or inherit'],
  [{ tilesize: 3 }, 'got "tilesize"'],
  [{ constructor: 3 }, 'got "constructor"'],
  [{ columns: 2.5 }, 'columns must be a whole number'],
  [{ scale: Infinity }, 'got Infinity'],
  [{ seed: true }, 'got true'],
])('%o is refused, and changes nothing', (wrong, message) => {
  const letters = new Letters({ hueMin: 5 });
  expect(() => letters.setOptions({ hueMin: 9, ...wrong })).toThrow(
    expect.objectContaining({
      name: 'LimnerError',
      code: 'INVALID_OPTION',
      message: expect.stringContaining(message),
    }),
  );
  expect(letters.getOptions().hueMin).toBe(5);
});

test('every preset is valid', () => {
  for (const preset of Object.values(letterPresets))
    expect(new Letters(preset).getOptions()).toMatchObject(preset);
});

test("it works inside Vue's reactive state", () => {
  expect(reactive({ letters: new Letters({ tileSize: 9 }) }).letters.getOptions().tileSize).toBe(9);
});

test('on a server it says what to use instead', async () => {
  await expect(new Letters().loadImage('a.png')).rejects.toThrow('limner/node');
});

describe("an option's tooltip agrees with its schema", () => {
  const source = readFileSync(new URL('options.ts', import.meta.url), 'utf8');
  test.each(Object.entries(lettersSchema))('%s', (name, option) => {
    const [, tooltip] = new RegExp(`/\\*\\* (.*) \\*/\\n  ${name}\\??:`).exec(source);
    expect(tooltip).toContain(`Default: ${option.default ?? ''}`);
    if (option.min !== undefined) expect(tooltip).toContain(option.allowed);
  });
});
