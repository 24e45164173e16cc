import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../../../core/random.js';
import { paintBand } from '../blit.js';
import { Letters } from '../letters.js';
import { sampleTiles } from '../sample.js';
import { createRowSampler } from './sampler.js';
import { createStamper } from './stamper.js';

function noise(width, height, opaque) {
  const random = createRandom(width, 'noise');
  const pixels = new Int32Array(width * height).map(
    () => (random() * 2 ** 32) | (opaque ? 0xff000000 : 0),
  );
  return { width, height, pixels };
}

const firstDifference = (a, b) => a.findIndex((value, at) => value !== b[at]);

test('the kernel paints the very bytes that the plain loop does', async () => {
  const options = fc.record({
    tileSize: fc.integer({ min: 3, max: 40 }),
    fontScale: fc.constantFrom(0.5, 1, 2.5),
    characterPool: fc.constantFrom('ËNłÛ', ' .█', '_|'),
    backgroundColor: fc.constantFrom('#000', '#fa38', 'transparent'),
    jitterProbability: fc.constantFrom(0, 0.5),
    maxJitterOffsetX: fc.constantFrom(0, 30),
    maxJitterOffsetY: fc.constantFrom(0, 300),
  });
  const { pixels } = noise(601, 503, false);
  const letters = new Letters({ seed: 1, colorMode: 'source' });
  await letters.loadImage(new ImageData(new Uint8ClampedArray(pixels.buffer), 601));
  const nowhere = { putImageData() {} };
  fc.assert(
    fc.property(options, (changes) => {
      const scene = letters.setOptions(changes).scene();
      const [band, stampRow] = createStamper(scene);
      const plain = new ImageData(...scene.band);
      for (let top = 0; top < scene.height; top += band.height) {
        paintBand(scene, nowhere, band, top, stampRow);
        paintBand(scene, nowhere, plain, top);
        expect(firstDifference(band.data, plain.data)).toBe(-1);
      }
    }),
    { numRuns: 25 },
  );
});

test('the kernel finds the very means that the plain loop does', () => {
  const width = fc.integer({ min: 640, max: 650 });
  const side = fc.constantFrom(1, 2, 2.5, 6, 7.3, 16, 33, 62.5);
  fc.assert(
    fc.property(width, side, (across, size) => {
      const picture = noise(across, 400, true);
      const tiling = {
        columns: Math.floor(across / size),
        rows: Math.floor(190 / size),
        tileWidth: size,
        tileHeight: size,
      };
      // The top half has the same tiles, and is too small to be given to the kernel.
      const half = { width: across, height: 200, pixels: picture.pixels.subarray(0, across * 200) };
      const edges = Int32Array.of(0, 1);
      expect([picture, half].map((each) => !!createRowSampler(each, edges, 1)?.(0, 1))).toEqual([
        true,
        false,
      ]);
      picture.pixels[across * 70 + 9] = 0x80ffffff;
      expect(firstDifference(sampleTiles(picture, tiling), sampleTiles(half, tiling))).toBe(-1);
    }),
    { numRuns: 30 },
  );
});
