import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { createRandom } from '../../src/core/random.js';
import { renderArt } from '../../src/node/art/render.js';
import {
  colorAt,
  colorsIn,
  flat,
  paint,
  photo,
  pictureOf,
  pixelsIn,
  write,
} from '../art/pictures.js';
import { compareTones } from '../art/tones.js';
import { difference } from '../support/pixels.js';
import { apart, drawing, lengthOf, plottedLines, portrait, strokes, toneOf } from './pictures.js';

const plot = async (input, options) =>
  plottedLines(await write(input, strokes({ plotter: true, ...options }), 'svg'));
const noise = () => {
  const random = createRandom(1, 'noise');
  return pictureOf(900, 600, () => 255 * random());
};

test.each([
  ['a portrait', portrait],
  ['a cat', photo('cat')],
])('the sketch of %s is a small SVG of paths, with its tones', async (_, input) => {
  const svg = await write(input, undefined, 'svg', { look: 'sketch' });
  expect(svg.length).toBeLessThan(400_000);
  expect(svg).not.toMatch(/<image|<feImage|data:/);
  expect((await compareTones(Buffer.from(svg), input)).correlation).toBeGreaterThan(0.75);
});

test.each([
  ['hatching', { tool: 'ink' }, 4],
  ['engraving', { shading: 'engraving', tool: 'ink' }, 4],
  ['washes', { shading: 'none', wash: 1 }, 9],
  ['half a drawing', { drawn: 0.5, tool: 'ink' }, 4],
])('the SVG of %s shows what the pixels do', async (_, options, most) => {
  const files = await Promise.all(
    ['svg', 'png'].map((format) =>
      renderArt(portrait, { steps: strokes(options), format, width: 600 }),
    ),
  );
  const [a, b] = await Promise.all(
    files.map(async (file) =>
      pixelsIn(await sharp(file).png().toBuffer(), { width: 150, height: 150 }),
    ),
  );
  expect(difference(a.data, b.data)).toBeLessThan(most);
});

test.each(['hatching', 'engraving'])('%s gets darker with the picture', async (shading) => {
  const steps = pictureOf(500, 200, (x) => [255, 150, 100, 50, 0][Math.floor(x / 100)]);
  const art = await paint(steps, strokes({ shading, outlines: 0 }), { width: 500 });
  const tones = [0, 1, 2, 3, 4].map((band) => toneOf(art, band * 100 + 25, 40, 50, 120));
  expect(tones.slice(1).map((tone, band) => tone < tones[band] - 8)).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test('an outline is long, and lies on the edge', async () => {
  const disc = drawing(
    '<rect width="600" height="400" fill="#eee"/><circle cx="300" cy="200" r="140" fill="#444"/>',
  );
  const lines = await plot(disc.png().toBuffer(), { shading: 'none', looseness: 0, detail: 1 });
  const off = lines.flat().map((point) => Math.abs(apart(point, [300, 200]) - 140));
  expect(Math.max(...off)).toBeLessThan(2.5);
  expect(lines.length).toBeLessThanOrEqual(3);
  expect(lines.reduce((sum, line) => sum + lengthOf(line), 0) / (280 * Math.PI)).toBeCloseTo(1, 1);
});

test.each([20, 110])('hatching follows a form that runs at %i°', async (angle) => {
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((angle * Math.PI) / 180));
  const folds = pictureOf(600, 400, (x, y) => 140 + 100 * Math.sin((y * cos - x * sin) / 9));
  const lines = await plot(folds, { outlines: 0, subject: 'photo', detail: 0.7 });
  const along = lines.map((line) => {
    const [[x0, y0], [x1, y1]] = [line[0], line.at(-1)];
    return Math.abs((x1 - x0) * cos + (y1 - y0) * sin) / Math.hypot(x1 - x0, y1 - y0);
  });
  expect(along.filter((share) => share > 0.8).length / lines.length).toBeGreaterThan(0.9);
});

describe('a signature', () => {
  const pen = (color) =>
    `<path d="M60 200H540M150 80 450 330" fill="none" stroke="${color}" stroke-width="9" stroke-linecap="round"/><circle cx="90" cy="100" r="6" fill="${color}"/>`;
  const shadow =
    '<linearGradient id="a"><stop stop-color="#eee8d8"/><stop offset="1" stop-color="#8a867c"/></linearGradient><rect width="600" height="400" fill="url(#a)"/>';

  test.each([
    [
      'with a strip of desk beside it',
      drawing(`${shadow}${pen('#000')}<path d="M0 0H22L8 400H0" fill="#321"/>`).png(),
      {},
    ],
    [
      'in chalk on a blackboard',
      drawing(`<rect width="600" height="400" fill="#222"/>${pen('#fff')}`).png(),
      { subject: 'lines' },
    ],
    ['that is white on nothing', drawing(pen('#fff')).png(), {}],
    ['on nothing', drawing(pen('#000')).png(), {}],
    ['photographed in poor light', drawing(shadow + pen('#1a2a6a')).jpeg({ quality: 60 }), {}],
    [
      'in light ink for a dark page',
      drawing(shadow + pen('#000')).png(),
      { color: '#fff', paper: '#000' },
    ],
    ['that is light itself', drawing(pen('#fff')).png(), { color: '#fff', paper: 'transparent' }],
  ])('%s is followed once, along its middle', async (_, file, options) => {
    const lines = await plot(file.toBuffer(), { detail: 0.7, ...options });
    expect(lines.map((line) => Math.round(lengthOf(line) / 30)).toSorted((a, b) => a - b)).toEqual([
      0, 13, 16,
    ]);
    const level = lines.find((line) => lengthOf(line) > 450);
    expect(Math.max(...level.map(([, y]) => Math.abs(y - 200)))).toBeLessThan(2);
  });

  test('keeps its width, and gets its dot last', async () => {
    const file = drawing(shadow + pen('#000'))
      .png()
      .toBuffer();
    const inked = async (drawn) => {
      const art = await paint(file, strokes({ detail: 0.7, drawn }), { width: 600 });
      return [
        [500, 197],
        [500, 202],
        [500, 207],
        [90, 100],
      ].map(([x, y]) => colorAt(art, x, y)[0] < 128);
    };
    expect([await inked(0.98), await inked(1)]).toEqual([
      [true, true, false, false],
      [true, true, false, true],
    ]);
  });
});

test("a plotter's SVG has plain lines alone, and the pen travels less than it draws", async () => {
  const svg = await write(portrait, strokes({ plotter: true, wash: 1, detail: 0.7 }), 'svg');
  expect(svg.match(/<\w+/g)).toEqual(['<svg', '<g', '<g', '<path']);
  const lines = plottedLines(svg);
  const travel = lines
    .slice(1)
    .reduce((sum, line, index) => sum + apart(lines[index].at(-1), line[0]), 0);
  expect(travel / lines.reduce((sum, line) => sum + lengthOf(line), 0)).toBeLessThan(0.3);
});

test.each(['sketch', 'engraving', 'watercolour'])(
  '%s leaves a blank picture blank',
  async (look) => {
    expect(colorsIn(await paint(flat(255), undefined, { look })).size).toBe(1);
  },
);

test('noise is an even grey, and no larger a file than a photo', async () => {
  const svg = await write(noise(), undefined, 'svg', { look: 'sketch', width: 600 });
  const art = await pixelsIn(Buffer.from(svg));
  const tones = [50, 250, 450].map((left) => toneOf(art, left, 100, 100, 200));
  expect(Math.max(...tones) - Math.min(...tones)).toBeLessThan(25);
  expect(svg.length).toBeLessThan(400_000);
  expect(Math.abs(tones[1] - 165)).toBeLessThan(60);
});

test('on no paper, the art over white is the art on white', async () => {
  const [bare, white] = await Promise.all(
    ['transparent', '#fff'].map((paper) =>
      renderArt(portrait, { steps: strokes({ paper, wash: 1, margin: 0.1 }), width: 200 }),
    ),
  );
  expect(colorAt(await pixelsIn(bare), 0, 0)[3]).toBe(0);
  const laid = await sharp(bare).flatten({ background: '#fff' }).png().toBuffer();
  expect(difference((await pixelsIn(laid)).data, (await pixelsIn(white)).data)).toBeLessThan(1);
});

test("an SVG can take the page's colour", async () => {
  const svg = await write(portrait, strokes({ color: 'currentColor', detail: 0.25 }), 'svg');
  expect(svg).toContain('<g fill="currentColor"');
});

test('one seed gives one drawing, and another a different one', async () => {
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => write(portrait, strokes(), 'svg', { seed })),
  );
  expect([first === again, first === other]).toEqual([true, false]);
});

test('any options and any shape give well-formed numbers', async () => {
  const between = (min, max) =>
    fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true }));
  const options = fc.record({
    subject: fc.constantFrom('auto', 'photo', 'lines'),
    shading: fc.constantFrom('hatching', 'engraving', 'none'),
    outlines: between(0, 2),
    darkness: between(0, 2),
    angle: between(-360, 360),
    wash: between(0, 2),
    weight: between(0.5, 3),
    looseness: between(0, 1),
    margin: between(0, 0.25),
    plotter: fc.boolean(),
    drawn: between(0, 1),
  });
  const side = fc.constantFrom(1, 7, 90, 400);
  await fc.assert(
    fc.asyncProperty(options, side, side, async (given, width, height) => {
      const input = await sharp(portrait).resize(width, height, { fit: 'fill' }).png().toBuffer();
      const steps = strokes({ ...given, detail: 0.25 });
      expect(await write(input, steps, 'svg', { width: 20 })).not.toMatch(/NaN|Infinity|undefined/);
      expect((await paint(input, steps, { width: 20 })).width).toBe(20);
    }),
    { numRuns: 20 },
  );
});
