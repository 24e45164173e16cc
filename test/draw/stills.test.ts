import sharp from 'sharp';
import { expect, test } from 'vitest';
import { drawingStills } from '../../src/motion/draw/export/still.js';
import { cases, svgOf } from './cases.js';
import { inked, mismatch, useGallery } from './gallery.js';

const gallery = useGallery();

async function rendered(markup) {
  const pixels = await sharp(Buffer.from(markup))
    .flatten({ background: '#fff' })
    .ensureAlpha()
    .raw()
    .toBuffer();
  return new Int32Array(new Uint8Array(pixels).buffer);
}

/** The two renderers choose fonts differently, and place the dots round a circle a little apart. */
const LEEWAY = { text: 0.06, dashes: 0.012 };
const names = Object.keys(cases);
const svgs = Object.values(cases).map((body) => svgOf(body));

test.each([{}, { type: 'oneByOne', fill: 'during', easing: 'easeInOut' }])(
  'sharp renders each moment as Chromium shows it, with %j',
  async (options) => {
    const moments = [0.49, 0.85, 1];
    const { frames } = await gallery.live(svgs, 100, { duration: 1000, ...options }, moments);
    const found = [];
    for (const [index, name] of names.entries()) {
      const stills = drawingStills(svgs[index], { duration: 1000, ...options });
      if (inked(await rendered(stills.at(0)))) found.push(`${name}: painted at 0`);
      for (const [at, moment] of moments.entries()) {
        const share = mismatch(await rendered(stills.at(moment * 1000)), frames[at][index], 64);
        if (share > (LEEWAY[name] ?? 0.004)) found.push(`${name} at ${moment}: ${share}`);
      }
    }
    expect(found).toEqual([]);
  },
);

const BAR = '<path d="M0 5h10" stroke="#000" stroke-width="10"/>';

test('time runs through the delay, each play and the direction', async () => {
  const shares = async (options, ...times) => {
    const stills = drawingStills(svgOf(BAR, '0 0 10 10'), { durationMs: 100, ...options });
    const frames = await Promise.all(times.map((time) => rendered(stills.at(time))));
    return [stills.durationMs, ...frames.map(inked)];
  };
  expect(await shares({ delayMs: 50, loop: 2 }, 40, 80, 170, 250)).toEqual([250, 0, 0.3, 0.2, 1]);
  expect(await shares({ direction: 'reverse', loop: true }, 0, 30, 100)).toEqual([100, 1, 0.7, 0]);
});

test.each([
  ['', '', undefined],
  [' style="background-color: transparent"', '', undefined],
  [' style="background:#fff;background-color:light-dark(rgb(1, 2, 3), #000)"', '', 'rgb(1, 2, 3)'],
  ['', '<style>:root{--paper:navy} svg{background:var(--paper)}</style>', 'navy'],
])('the paper of <svg%s>%s is %s', (attributes, rules, paper) => {
  expect(
    drawingStills(`<svg viewBox="0 0 10 20" width="1in"${attributes}>${rules}${BAR}</svg>`),
  ).toMatchObject({ width: 96, height: 192, paper });
});
