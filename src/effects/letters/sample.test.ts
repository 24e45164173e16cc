import fc from 'fast-check';
import { expect, test } from 'vitest';
import { channels } from '../../core/color.js';
import { createRandom } from '../../core/random.js';
import { sampleTiles } from './sample.js';
import { cutTiles } from './tiling.js';

test("a tile's colour is the mean of its pixels, weighted by their opacity", () => {
  const side = fc.integer({ min: 24, max: 50 });
  fc.assert(
    fc.property(
      side,
      side,
      fc.integer({ min: 1, max: 24 }),
      fc.boolean(),
      fc.nat(),
      (width, height, tileSize, opaque, seed) => {
        const random = createRandom(seed, 'pixels');
        const pixels = new Int32Array(width * height).map(
          () => (random() * 2 ** 32) | (opaque ? 255 << 24 : 1 << 24),
        );
        const tiling = cutTiles({ width, height }, { tileSize });
        const means = sampleTiles({ width, height, pixels }, tiling);

        const last = pixels.filter(
          (_, at) =>
            Math.floor((at % width) / tileSize) === tiling.columns - 1 &&
            Math.floor(at / width / tileSize) === tiling.rows - 1,
        );
        const sum = (value) =>
          [...last].reduce((total, pixel) => total + value(channels(pixel)), 0);
        const weight = sum(([, , , alpha]) => alpha);
        const wanted = [
          ...[0, 1, 2].map((channel) => sum((color) => color[channel] * color[3]) / weight),
          weight / last.length,
        ];
        channels(means.at(-1)).forEach((value, channel) =>
          expect(Math.abs(value - wanted[channel])).toBeLessThan(0.501),
        );
      },
    ),
  );
});

test('any number of columns is exact, and reads only pixels that exist', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 60 }),
      fc.integer({ min: 1, max: 90 }),
      fc.constantFrom(1, 3),
      (width, columns, split) => {
        const picture = { width, height: width, pixels: new Int32Array(width * width).fill(-1) };
        const means = sampleTiles(picture, cutTiles(picture, { columns }), split);
        expect(means).toHaveLength((columns * split) ** 2);
        expect(means.every((color) => color === -1)).toBe(true);
      },
    ),
  );
});
