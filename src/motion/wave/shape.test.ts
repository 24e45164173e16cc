import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../../core/random.js';
import { defaults } from './options.js';
import { layerPath, rollCrests } from './shape.js';

function path(progress, options, seed = 1) {
  const crests = new Float32Array(8);
  rollCrests(crests, createRandom(seed, 'test'), 1);
  return layerPath(crests, progress, false, [0, 0, 100, 100], {
    ...defaults,
    from: 'top',
    ...options,
  });
}

const depths = (data) => [...data.matchAll(/C(?:\S+ ){5}(\S+)/g)].map(([, y]) => Number(y));

test('points and amplitude are clamped, and 0 is a straight edge', () => {
  expect([1, 4, 99].map((numberPoints) => depths(path(0.5, { numberPoints })).length)).toEqual([
    2, 3, 7,
  ]);
  expect(path(0.5, { waveAmplitude: 900 })).toBe(path(0.5, { waveAmplitude: 100 }));
  expect(depths(path(0.5, { waveAmplitude: 0 }))).toEqual([50, 50, 50]);
  expect(new Set(depths(path(0.5))).size).toBe(3);
});

test('the edge stays in the box, and only advances', () => {
  const share = fc.integer({ min: 1, max: 1000 }).map((step) => step / 1000);
  fc.assert(
    fc.property(share, share, fc.nat(100), fc.nat(), (a, b, waveAmplitude, seed) => {
      const [early, late] = [Math.min(a, b), Math.max(a, b)].map((progress) =>
        depths(path(progress, { waveAmplitude, numberPoints: 8 }, seed)),
      );
      expect(early.every((depth, at) => depth >= 0 && depth <= late[at] && late[at] <= 100)).toBe(
        true,
      );
    }),
  );
});
