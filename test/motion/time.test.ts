import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chooseArt } from '../../src/art/choose-steps.js';
import {
  adjust,
  clouds,
  defineEffect,
  dither,
  halftone,
  letters,
  looks,
} from '../../src/art/index.js';
import { createRandom } from '../../src/core/random.js';
import { openArt } from '../../src/node/art/open-art.js';
import { withArt } from '../../src/node/art/render.js';
import { renderArt } from '../../src/node/index.js';
import { createFrame } from '../../src/pipeline/frame.js';
import { colorAt, flat, paint, pixelsIn } from '../art/pictures.js';
import { scratchFolder } from '../support/node.js';
import { apart, coffee, readBack } from './files.js';

const folder = scratchFolder;

/** Every frame, before any encoder has it. */
async function paintAll(source, art, width) {
  const frames = await source.plan(art, { format: 'gif', width }, true);
  const all = [];
  for (const index of frames.timeline.starts.keys()) {
    const run = await frames.frame(index);
    source.runner.paint(run, (all[index] = createFrame(run.output)));
  }
  return all;
}
const framesOf = (input, options) =>
  withArt(input, options, (source, art) => paintAll(source, art, 200));

describe('a ramp', () => {
  async function values(value, motion = {}, option = { default: 0, min: 0, max: 100 }) {
    const seen = [];
    const note = defineEffect({
      name: 'note',
      needsNoSource: true,
      options: { value: option },
      paint: (_, { value }) => seen.push(value),
    });
    await framesOf(null, {
      steps: [note({ value })],
      motion: { durationMs: 1000, fps: 5, loop: false, ...motion },
    });
    return seen;
  }

  test('runs from the first frame to the last or, in a loop, to the next first', async () => {
    expect(await values({ from: 0, to: '100' })).toEqual([0, 25, 50, 75, 100]);
    expect(await values({ from: 0, to: 100 }, { loop: true })).toEqual([0, 20, 40, 60, 80]);
    expect(await values({ from: 0, to: 100, alternate: true })).toEqual([0, 50, 100, 50, 0]);
    expect(await values({ from: 0, to: 16, easing: 'easeIn' })).toEqual([0, 1, 4, 9, 16]);
  });

  test('keeps to what its option allows', async () => {
    const whole = { default: 0, min: 0, max: 9, type: 'integer' };
    expect(await values({ from: 0, to: 9, easing: 'easeInBack' }, {}, whole)).toEqual([
      0, 0, 0, 2, 9,
    ]);
  });

  test('mixes colours, and lists of them', async () => {
    expect(await values({ from: 'black', to: '#f00' }, { fps: 3 }, { default: '#000' })).toEqual([
      '#000000',
      '#800000',
      '#ff0000',
    ]);
    const gradientMap = { from: ['#000', '#00f'], to: ['#000', 'lime'] };
    const art = await paint(flat(255), [adjust({ gradientMap })], {
      motion: { stillAt: 0.5, fps: 2 },
    });
    expect(colorAt(art, 5, 5)).toEqual([0, 128, 128, 255]);
  });

  test('ends on the picture of its last value, which is also its still', async () => {
    const steps = [letters({ columns: { from: 8, to: 60 } })];
    const frames = await framesOf(coffee, {
      steps,
      motion: { durationMs: 400, fps: 10, loop: false },
    });
    const last = await paint(coffee, [letters({ columns: 60 })], { width: 200 });
    expect([
      apart(frames[3], last),
      apart(await paint(coffee, steps, { width: 200 }), last),
    ]).toEqual([0, 0]);
    expect(apart(frames[0], last)).toBeGreaterThan(10);
  });

  test('of the shape gives a file of one size', async () => {
    const path = join(folder(), 'shape.gif');
    const steps = [adjust({ aspect: { from: 2, to: 1 } })];
    writeFileSync(
      path,
      await renderArt(coffee, { steps, format: 'gif', width: 60, motion: { fps: 1, loop: false } }),
    );
    const { frames } = await readBack(path);
    expect(frames.map((frame) => [frame.height, colorAt(frame, 30, 1)[3]])).toEqual([
      [60, 0],
      [60, 0],
      [60, 255],
    ]);
  });

  test.each([
    [{ columns: { from: 1, to: 50 } }, /columns must be a number from 4 to 600/],
    [{ shape: { from: 'dots', to: 'lines' } }, /shape must be one of/],
    [{ columns: { from: 9, to: 50, easing: 'fast' } }, /easing must be .*got "fast"/],
    [{ columns: { from: 9, to: 50, ease: 'linear' } }, /got "ease"/],
    [{ inks: { from: ['red'], to: ['red', 'blue'] } }, /equally long lists/],
    [{ paper: { from: 'red', to: 'papyrus' } }, /paper must be a CSS colour/],
  ])('%j is refused', async (options, message) => {
    await expect(async () => renderArt(coffee, { steps: [halftone(options)] })).rejects.toThrow(
      message,
    );
  });
});

const loops = Object.entries(looks).filter(([, { motion }]) => motion && motion.loop !== false);

test.each([
  ...loops.map(([look]) => [look, coffee, { look }]),
  ['clouds', null, { steps: [clouds()], motion: { durationMs: 4000, fps: 10 } }],
  [
    'clouds that cross the sky',
    null,
    { steps: [clouds({ speed: 12 })], motion: { durationMs: 4000, fps: 10 } },
  ],
])('%s moves, and loops with no seam', async (_, input, options) => {
  const frames = await framesOf(input, options);
  const steps = frames.slice(1).map((frame, index) => apart(frame, frames[index]));
  const seam = apart(frames.at(-1), frames[0]);
  expect(Math.min(...steps)).toBeGreaterThan(0);
  expect([seam < 1.25 * Math.max(...steps), seam > 0.75 * Math.min(...steps)]).toEqual([
    true,
    true,
  ]);
});

test('letters type themselves in, from blank paper', async () => {
  const frames = await framesOf(coffee, { look: 'typing', motion: { fps: 1.25 } });
  const left = frames.map((frame) => apart(frame, frames[4]));
  expect(left).toEqual(left.toSorted((a, b) => b - a));
  expect([new Set(left).size, colorAt(frames[0], 100, 60)]).toEqual([5, [0xf8, 0xf3, 0xe6, 255]]);
});

describe('on a noisy film', () => {
  /** A dim photo, across whose top a white square comes and goes. `gain` is its light in each frame. */
  function noisy(gain = () => 0.5) {
    const random = createRandom(1, 'noise');
    return {
      width: 300,
      height: 200,
      timing: { starts: [0, 40, 80, 120, 160, 200], durationMs: 240, plays: 1 },
      open: (size) => ({
        async at(ms) {
          const [frame, { data }] = [createFrame(size), await pixelsIn(coffee, size)];
          const index = Math.round(ms / 40);
          frame.data.set(
            data.map((value, at) =>
              at % 4 === 3 ? 255 : 6 + value * gain(index) + (random() - 0.5) * 8,
            ),
          );
          const side = index % 2 ? Math.floor(size.height / 4) : 0;
          for (let y = 0; y < side; y++)
            frame.pixels.fill(-1, y * size.width + index * 5, y * size.width + index * 5 + side);
          return frame;
        },
      }),
    };
  }
  const lowerHalf = ({ data }) => ({ data: data.subarray(data.length / 2) });
  const play = async (clip, choice) =>
    (await paintAll(openArt(clip), await chooseArt(choice), 300)).map(lowerHalf);

  test.each([
    ...['vivid', 'blocks', 'typewriter', 'blueprint', 'one-bit', 'arcade', 'cross-stitch'].map(
      (look) => [look, { look }],
    ),
    ['braille', { steps: [letters({ characterSet: 'braille', colorMode: 'ink' })] }],
    ['a palette from the picture', { steps: [dither({ palette: 'picture' })] }],
  ])('still areas of %s stay still', async (_, choice) => {
    const frames = await play(noisy(), choice);
    expect(Math.max(...frames.map((frame) => apart(frame, frames[0])))).toBe(0);
  });

  test('levels hold while something bright passes, and follow a cut', async () => {
    const mean = ({ data }) => data.reduce((sum, value) => sum + value, 0) / data.length;
    const steady = (await play(noisy(), { steps: [adjust()] })).map(mean);
    expect(Math.max(...steady) - Math.min(...steady)).toBeLessThan(0.5);
    const cut = (
      await play(
        noisy((index) => (index < 2 ? 0.9 : 0.3)),
        { steps: [adjust()] },
      )
    ).map(mean);
    expect(Math.abs(cut[2] - cut[0])).toBeLessThan(8);
  });
});
