import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { renderArt } from '../../src/node/index.js';
import { colorAt, pixelsIn } from '../art/pictures.js';
import { scratchFolder } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { animation, apart, coffee, ffmpeg, probe, readBack } from './files.js';

const folder = scratchFolder;
let count = 0;
const fresh = (extension) => join(folder(), `${count++}.${extension}`);
async function render(input, format, options = {}) {
  const path = fresh(format);
  writeFileSync(path, await renderArt(input, { steps: [], width: 48, format, ...options }));
  return path;
}
function film(extension, ...args) {
  const path = fresh(extension);
  ffmpeg(...args, path);
  return path;
}

const COLORS = [
  [220, 30, 30],
  [30, 180, 60],
  [40, 60, 230],
];
const uneven = (format, options) =>
  animation(format, [40, 500, 90], (frame) => COLORS[frame], options);
const middles = ({ frames }) => frames.flatMap((frame) => colorAt(frame, 9, 9).slice(0, 3));
const PATTERN = '-f lavfi -i testsrc2=s=96x64:r=10:d=1';
const TONE = '-f lavfi -i sine=d=1';

describe.each(['gif', 'webp'])('from a %s', (from) => {
  test.each(['gif', 'webp', 'mp4', 'webm'])(
    'a %s keeps the frames and their uneven delays',
    async (format) => {
      const read = await readBack(await render(await uneven(from), format));
      expect(read.delays).toEqual([40, 500, 90]);
      expect(difference(middles(read), COLORS.flat())).toBeLessThan(3);
    },
  );

  test.each([0, 1, 3])('a count of %d plays is kept', async (loop) => {
    for (const format of ['gif', 'webp'])
      expect((await readBack(await render(await uneven(from, { loop }), format))).plays).toBe(loop);
  });

  test('any frames, with holes that come and go, survive', async () => {
    const box = fc.record({ x: fc.nat(11), y: fc.nat(7), side: fc.nat(12), color: fc.nat(3) });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(box, { maxLength: 3 }), { minLength: 2, maxLength: 5 }),
        fc.constantFrom('gif', 'webp'),
        async (frames, format) => {
          const color = (frame, x, y) => {
            // The corner differs in each frame, or sharp would join those that are alike.
            if (!x && !y) return [frame * 50, 0, 0];
            const over = frames[frame].findLast(
              (one) => x >= one.x && y >= one.y && x < one.x + one.side && y < one.y + one.side,
            );
            return COLORS[over?.color] ?? [0, 0, 0, 0];
          };
          const source = fresh(from);
          writeFileSync(
            source,
            await animation(
              from,
              frames.map(() => 50),
              color,
              { width: 12, height: 8 },
            ),
          );
          const [before, after] = await Promise.all(
            [source, await render(source, format, { width: 12 })].map(readBack),
          );
          expect(after.frames.map((frame, index) => apart(frame, before.frames[index]))).toEqual(
            frames.map(() => 0),
          );
        },
      ),
      { numRuns: 25 },
    );
  });

  test('one that is cut short is refused', async () => {
    await expect(render((await uneven(from)).subarray(0, -12), 'gif')).rejects.toMatchObject({
      code: 'DAMAGED_IMAGE',
    });
  });
});

test('each way of disposing of a frame reads as sharp reads it', async () => {
  const moving = (frame, x, y) =>
    !frame || (x >> 3 === frame && y < 16) ? COLORS[frame % 3] : COLORS[0];
  const gif = await animation('gif', [50, 50, 50, 50], moving);
  const seen = new Set();
  for (const disposal of [1, 2, 3]) {
    const source = fresh('gif');
    const text = gif
      .toString('latin1')
      .replace(/(?<=!\xf9.)(.)(?=.{4},)/gs, (flags) =>
        String.fromCharCode((flags.charCodeAt(0) & 1) | (disposal << 2)),
      );
    writeFileSync(source, text, 'latin1');
    const [before, after] = await Promise.all([source, await render(source, 'webp')].map(readBack));
    expect(after.frames.map((frame, index) => apart(frame, before.frames[index]))).toEqual([
      0, 0, 0, 0,
    ]);
    seen.add(before.frames[3].data.join());
  }
  expect(seen.size).toBeGreaterThan(1);
});

test.each([
  ['mp4', '-pix_fmt yuv420p', 'mp4', 'aac'],
  ['mov', '-pix_fmt yuv420p -c:a pcm_s16le', 'mp4', 'aac'],
  ['mp4', '-pix_fmt yuv420p', 'webm', 'opus'],
  ['webm', '-deadline realtime', 'mp4', 'aac'],
])('a %s (%s) as %s keeps its frames and its sound', async (from, settings, format, codec) => {
  const source = film(from, PATTERN, TONE, settings);
  const path = await render(source, format, { width: 96 });
  const [before, after] = await Promise.all([source, path].map(readBack));
  expect(after.frames).toHaveLength(10);
  after.frames.forEach((frame, index) =>
    expect(apart(frame, before.frames[index])).toBeLessThan(7),
  );
  expect([probe(path).audio.codec_name, Math.abs(probe(path).durationMs - 1000) < 60]).toEqual([
    codec,
    true,
  ]);
  const samples = ffmpeg('-i', path, '-ac 1 -ar 8000 -f s8 -');
  const crossings = new Int8Array(samples).filter(
    (value, at, all) => value > 4 && all[at - 1] <= 4,
  ).length;
  expect(Math.abs(crossings - 440)).toBeLessThan(15);
});

test('the length, the rate and the sound change only when asked', async () => {
  const source = film('mp4', PATTERN, TONE, '-pix_fmt yuv420p');
  const facts = async (options) => {
    const { starts, audio } = probe(await render(readFileSync(source), 'mp4', options));
    return [starts.length, audio && Math.round(audio.duration * 10) / 10];
  };
  expect(await facts({ sound: false })).toEqual([10, undefined]);
  expect(await facts({ motion: { fps: 5 } })).toEqual([5, 1]);
  expect(await facts({ motion: { durationMs: 500 } })).toEqual([5, 0.5]);
  expect(await facts({ motion: { durationMs: 2500 } })).toEqual([25, 2.5]);
});

test("a phone's film is turned upright, and keeps its variable rate", async () => {
  const flat = film(
    'mp4',
    PATTERN,
    '-vf select=not(between(n\\,2\\,5)) -fps_mode passthrough -pix_fmt yuv420p',
  );
  const isOld = !ffmpeg('-h full').includes('-display_rotation');
  const turned = isOld
    ? film('mov', '-i', flat, '-c copy -metadata:s:v rotate=90')
    : film('mov', '-display_rotation 90 -i', flat, '-c copy');
  const path = await render(turned, 'mp4', { width: 64 });
  expect(probe(path)).toMatchObject({
    starts: [0, 100, 600, 700, 800, 900],
    video: { width: 64, height: 96 },
  });
  const upright = await pixelsIn(ffmpeg('-i', turned, '-frames:v 1 -c:v png -f image2pipe -'));
  expect(apart((await readBack(path)).frames[0], upright)).toBeLessThan(10);
});

test("a phone's HDR film keeps its colours", async () => {
  const tags =
    'zscale=tin=bt709:pin=bt709:min=gbr:t=arib-std-b67:p=bt2020:m=bt2020nc:npl=203:r=tv,format=yuv420p10le';
  const source = film(
    'mov',
    '-i',
    coffee,
    `-vf scale=96:64,format=gbrp,${tags} -color_trc arib-std-b67 -color_primaries bt2020 -colorspace bt2020nc`,
  );
  const photo = await pixelsIn(coffee, { width: 48, height: 32 });
  const [ours, plain] = [
    await renderArt(source, { steps: [], width: 48 }),
    ffmpeg('-i', source, '-s 48x32 -pix_fmt rgb24 -c:v png -f image2pipe -'),
  ];
  expect(apart(await pixelsIn(ours), photo)).toBeLessThan(
    0.7 * apart(await pixelsIn(plain), photo),
  );
});

test('an MP4 is one that phones play, whatever its size', async () => {
  const path = await render(coffee, 'mp4', { width: 101, motion: { durationMs: 200 } });
  expect(probe(path).video).toMatchObject({
    codec_name: 'h264',
    pix_fmt: 'yuv420p',
    color_space: 'bt709',
    width: 100,
    height: 66,
    r_frame_rate: '25/1',
  });
  const file = readFileSync(path);
  expect(file.indexOf('moov')).toBeLessThan(file.indexOf('mdat'));
});

test('a format with no transparency has a background, white by default', async () => {
  const source = await animation('webp', [50, 50], (frame, x) =>
    x > 30 ? COLORS[frame] : [0, 0, 0, 0],
  );
  const corner = async (...given) =>
    colorAt((await readBack(await render(source, ...given))).frames[1], 2, 2);
  expect(difference(await corner('mp4'), [255, 255, 255, 255])).toBeLessThan(2);
  expect(difference(await corner('webm', { background: 'navy' }), [0, 0, 128, 255])).toBeLessThan(
    3,
  );
  expect([(await corner('gif'))[3], await corner('gif', { background: '#0f0' })]).toEqual([
    0,
    [0, 255, 0, 255],
  ]);
});

test('a still format gives one frame, which can be chosen', async () => {
  for (const source of [await uneven('gif'), await render(await uneven('gif'), 'mp4')]) {
    for (const [format, atMs, frame] of [
      ['png', undefined, 0],
      ['png', 539, 1],
      ['webp', 540, 2],
      ['gif', 40, 1],
    ]) {
      const file = await renderArt(source, { steps: [], width: 48, format, atMs });
      expect((await sharp(file).metadata()).pages ?? 1).toBe(1);
      expect(
        difference(colorAt(await pixelsIn(file), 9, 9).slice(0, 3), COLORS[frame]),
      ).toBeLessThan(4);
    }
    await expect(renderArt(source, { atMs: 700 })).rejects.toThrow('within the 630 ms');
  }
});

test('a GIF stores only what changed, and keeps the length of frames too quick for it', async () => {
  const options = { look: 'typing', steps: undefined, width: 300 };
  const [whole, still] = await Promise.all(
    [{ motion: { durationMs: 1000, fps: 120 } }, { atMs: 4000 }].map((more) =>
      render(coffee, 'gif', { ...options, ...more }),
    ),
  );
  const { delays } = await readBack(whole);
  expect([
    Math.min(...delays),
    Math.abs(delays.reduce((sum, delay) => sum + delay) - 1000) <= 10,
  ]).toEqual([20, true]);
  expect(readFileSync(whole).length).toBeLessThan(2 * readFileSync(still).length);
});

test.each([
  [{ motion: { durationMs: 3.6e6, fps: 120 } }, 'TOO_LARGE', /432000 frames; the limit is 216000/],
  [{ motion: {}, width: 9000 }, 'TOO_LARGE', /36 megapixels/],
  [{ motion: { fps: 0 } }, 'INVALID_OPTION', /fps must be a number from 0.1 to 120/],
  [{ motion: { duration: 5 } }, 'INVALID_OPTION', /one of durationMs, /],
  [{ format: 'mp4', atMs: 5 }, 'INVALID_OPTION', /picks one frame/],
])('%j is refused', async (options, code, message) => {
  await expect(renderArt(coffee, { steps: [], format: 'gif', ...options })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
