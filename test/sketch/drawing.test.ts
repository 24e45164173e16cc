import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderArt } from 'limner/node';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { colorsIn, paint, pixelsIn, write } from '../art/pictures.js';
import { animation, readBack } from '../motion/files.js';
import { docsExamples } from '../support/docs.js';
import { limner, picturePath, scratchFolder } from '../support/node.js';
import { difference } from '../support/pixels.js';
import { runSnippet } from '../support/run-snippet.js';
import { drawing, portrait, strokes, toneOf } from './pictures.js';

let browser, page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await (await browser.newContext({ viewport: { width: 700, height: 700 } })).newPage();
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html><body>' }),
  );
  await page.goto('http://127.0.0.1/');
});
afterAll(() => browser.close());

async function framesOf(input, options) {
  const path = join(scratchFolder(), 'art.gif');
  writeFileSync(path, await renderArt(input, { format: 'gif', width: 160, ...options }));
  return (await readBack(path)).frames;
}

test('outlines come before shading', async () => {
  const disc = drawing(
    '<rect width="600" height="400" fill="#fff"/><circle cx="300" cy="200" r="140" fill="#333"/>',
  )
    .png()
    .toBuffer();
  const at = (drawn) => paint(disc, strokes({ drawn }), { width: 600 });
  const [early, whole] = await Promise.all([0.3, 1].map(at));
  const inside = (art) => toneOf(art, 240, 140, 120, 120);
  expect([toneOf(early) < inside(early) - 1, inside(early) > 240, inside(whole) < 130]).toEqual([
    true,
    true,
    true,
  ]);
});

test.each([{}, { shading: 'engraving' }, { shading: 'none', wash: 1 }])(
  'a GIF of %j starts blank, only gains ink, and ends on the still',
  async (options) => {
    const steps = strokes(options);
    const frames = await framesOf(portrait, { steps, motion: { durationMs: 400 } });
    const tones = frames.map((frame) => toneOf(frame));
    expect([frames.length, colorsIn(frames[0]).size]).toEqual([10, 1]);
    expect(tones.toSorted((a, b) => b - a)).toEqual(tones);
    expect(
      difference(frames[9].data, (await paint(portrait, steps, { width: 160 })).data),
    ).toBeLessThan(4);
  },
);

test('a loop opens and ends on the finished picture, and is blank between', async () => {
  const frames = await framesOf(portrait, {
    steps: strokes(),
    motion: { durationMs: 2000, loop: true },
  });
  expect(difference(frames[0].data, frames.at(-1).data)).toBeLessThan(2);
  expect(toneOf(frames[3])).toBeGreaterThan(240);
  expect(toneOf(frames[0])).toBeLessThan(210);
});

test('each frame of a source that moves is drawn whole, even with a motion', async () => {
  const source = await animation('gif', [100, 100], (frame) => [30, 30, 30 + 60 * frame]);
  const options = { steps: strokes({ detail: 0.25 }), motion: { fps: 10 } };
  const first = await pixelsIn(await renderArt(source, { ...options, width: 160, atMs: 0 }));
  for (const frame of [first, ...(await framesOf(source, options))])
    expect(toneOf(frame)).toBeLessThan(215);
});

test.each([
  ['a sketch', { tool: 'ink' }, false, 4],
  ['a loop', { tool: 'ink' }, true, 4],
  ['a watercolour', { shading: 'none', wash: 1 }, false, 22],
])('the SVG of %s draws itself in step with the frames', async (_, options, loop, most) => {
  const given = { motion: { durationMs: 2000, loop }, width: 400 };
  await page.setContent(
    `<body style="margin:0">${await write(portrait, strokes(options), 'svg', given)}`,
  );
  const size = { width: 50, height: 50 };
  const tones = [];
  for (const atMs of [130, 700, 1300, 2000 - loop]) {
    await page.evaluate((time) => {
      for (const running of (window.all ??= document.getAnimations())) {
        running.pause();
        running.currentTime = time;
      }
    }, atMs);
    const shown = await pixelsIn(await page.locator('svg').screenshot(), size);
    const frame = await renderArt(portrait, { ...given, steps: strokes(options), atMs });
    expect(difference(shown.data, (await pixelsIn(frame, size)).data)).toBeLessThan(most);
    tones.push(toneOf(shown));
  }
  await page.evaluate('delete window.all');
  expect([tones[0] > 240, tones[3] < 210]).toEqual([true, true]);
});

test('the command writes an SVG that moves only if asked, and not for reduced motion', async () => {
  const cwd = scratchFolder();
  const counts = [];
  for (const [flags, reducedMotion] of [
    [[], 'no-preference'],
    [['--duration-ms', '60000'], 'no-preference'],
    [['--duration-ms', '60000'], 'reduce'],
  ]) {
    await limner(
      ['render', picturePath('portrait.jpg'), '-s', 'strokes:detail=0.3', '-o', 'me.svg', ...flags],
      { cwd },
    );
    await page.emulateMedia({ reducedMotion });
    await page.setContent(readFileSync(join(cwd, 'me.svg'), 'utf8'));
    counts.push(await page.evaluate('document.getAnimations().length > 0'));
  }
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(counts).toEqual([false, true, false]);
});

test('in a page, seeking back and forth gives the frames of a file', async () => {
  const options = { steps: strokes({ wash: 1 }), motion: { durationMs: 1000 } };
  const app = await runSnippet(
    page,
    'JavaScript',
    `import { art } from 'limner/art';
    window.picture = art(document.querySelector('canvas'), { src: '/photo.png', start: 'manual', ...${JSON.stringify(options)} });`,
    {
      html: '<canvas style="width:300px"></canvas>',
      files: { '/photo.png': picturePath('forms/reference.png') },
    },
  );
  await app.waitForSelector('canvas[data-state=ready]');
  for (const progress of [1, 0.4, 0.7, 0.1]) {
    await app.evaluate(`picture.seek(${progress})`);
    await app.waitForFunction('!picture.get().isPending');
    const url = await app.evaluate("document.querySelector('canvas').toDataURL()");
    const motion = { ...options.motion, fps: 60 };
    const frame = await renderArt(picturePath('forms/reference.png'), {
      ...options,
      motion,
      width: 300,
      atMs: 1000 * progress,
    });
    const [live, baked] = await Promise.all(
      [Buffer.from(url.split(',')[1], 'base64'), frame].map((file) => pixelsIn(file)),
    );
    expect(difference(live.data, baked.data)).toBeLessThan(0.05);
  }
});

test.each(docsExamples('sketch'))(
  "the docs' example for %s draws itself",
  async (language, code, html) => {
    const app = await runSnippet(page, language, code, {
      html,
      files: { '/photo.jpg': picturePath('portrait.jpg') },
    });
    await app.waitForSelector('canvas[data-state=ready]');
    const tone = async () => toneOf(await pixelsIn(await app.locator('canvas').screenshot()));
    const first = await tone();
    await expect.poll(tone).toBeLessThan(first - 3);
    await app.close();
  },
);
