import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run-command.js';
import { letters } from '../../src/art/index.js';
import { renderLetters } from '../../src/node/index.js';
import { difference, meanColor } from '../support/pixels.js';
import { colorAt, flat, paint, photo, pictureOf, pixelsIn, write } from './pictures.js';
import { readCells } from './terminal.js';

const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
const meanLight = ({ data, ...size }) =>
  meanColor({ ...size, data: Float32Array.from(data, linear) })[1];
const lines = async (...args) => (await write(...args)).replace(/\n$/, '').split('\n');

test("cells have the glyphs' own proportions, unless they are given others", async () => {
  const rows = async (options) =>
    (await write(flat(200, 100, 100), [letters({ columns: 34, ...options })], 'html'))
      .split('<pre')[1]
      .trim()
      .split('\n').length;
  expect([await rows({}), await rows({ cellAspect: 1 })]).toEqual([20, 34]);
});

test.each([
  ['dark', '#000', 110],
  ['light', '#fff', 225],
])(
  'on %s paper, colour makes up for the bare part of a cell in linear light',
  async (_, backgroundColor, tone) => {
    const light = async (options) =>
      meanLight(
        await paint(
          flat(tone),
          [letters({ columns: 5, characterPool: 'M', backgroundColor, ...options })],
          { width: 800 },
        ),
      );
    const miss = async (options) => Math.abs((await light(options)) - linear(tone));
    expect(await miss({})).toBeLessThan(0.012);
    expect(await miss({ cellBackground: 0.4 })).toBeLessThan(0.012);
    expect(await miss({ compensation: 0 })).toBeGreaterThan(0.07);
  },
);

test("a cell's background takes its colour, and transparent parts keep the paper", async () => {
  const source = pictureOf(120, 80, (x) => (x < 60 ? [0, 0, 200] : [0, 0, 0, 0]));
  const art = await paint(source, [
    letters({ columns: 10, characterPool: '.', cellBackground: 0.5, backgroundColor: '#200' }),
  ]);
  expect(colorAt(art, 2, 2)[2]).toBeGreaterThan(80);
  expect(colorAt(art, 390, 2)).toEqual([34, 0, 0, 255]);
});

test.each([
  ['|', (x) => x < 190],
  ['-', (_, y) => y < 190],
  ['/', (x, y) => 2 * x + y < 600],
  ['\\', (x, y) => 2 * x - y < 200],
])('an edge gets %s, one cell thick', async (stroke, isLit) => {
  const source = pictureOf(400, 400, (x, y) => (isLit(x, y) ? 255 : 0));
  const text = await write(source, [letters({ characterPool: ' #', edges: 0.5 })], 'txt', {
    width: 40,
  });
  const strokes = text.replace(/[ #\n]/g, '');
  expect(new Set(strokes)).toEqual(new Set(stroke));
  expect(Math.abs(strokes.length - (stroke === '-' ? 40 : 20))).toBeLessThanOrEqual(2);
});

const [RED, BLUE] = [
  [250, 10, 10],
  [10, 10, 250],
];

test.each([
  ['half-blocks', (_, y) => y < 8, '▀'],
  ['quadrants', (x, y) => x < 4 === y < 8, '▚'],
  ['eighths', (_, y) => y >= 10, '▃'],
  ['blocks', (x) => x < 1, '▏'],
  ['braille', (x, y) => (x < 4 ? y < 4 : y >= 12), '⢁'],
])('%s find the shape and the two colours of a cell', async (characterSet, isRed, shape) => {
  const source = pictureOf(8, 16, (x, y) => (isRed(x, y) ? RED : BLUE));
  const [[cell]] = readCells(await write(source, [letters({ characterSet })], 'ans', { width: 1 }));
  const isInverse = cell.character !== shape;
  expect(cell.character).toBeOneOf([shape, { '▀': '▄', '▚': '▞', '⢁': '⡾' }[shape]]);
  const [front, back] = isInverse ? [cell.back, cell.front] : [cell.front, cell.back];
  expect(difference([...front, ...back], [...RED, ...BLUE])).toBeLessThan(30);
});

test.each(['pool', 'blocks', 'half-blocks', 'eighths', 'braille'])(
  'without colour, %s show the picture by ink',
  async (characterSet) => {
    const halves = pictureOf(120, 80, (x) => (x < 60 ? 0 : 255));
    const rows = await lines(halves, [letters({ characterSet })], 'txt', { width: 30 });
    expect(rows).toHaveLength(10);
    for (const row of rows) expect(row).toMatch(/^[ ⠀]{14}..[^ ⠀]{14}$/u);
  },
);

test.each([
  {},
  { cellBackground: 0.4, jitterProbability: 0.5 },
  { characterSet: 'blocks' },
  { characterSet: 'braille' },
  { colorMode: 'ink', backgroundColor: 'ivory', fade: 0.5, fontWeight: 400 },
])('the SVG of %j needs no font, and shows what the pixels do', async (options) => {
  const steps = [letters({ columns: 30, ...options })];
  const svg = await write(photo(), steps, 'svg', { width: 720 });
  expect(svg).not.toContain('<text');
  const [drawn, painted] = await Promise.all([
    pixelsIn(Buffer.from(svg)),
    paint(photo(), steps, { width: 720 }),
  ]);
  expect(difference(drawn.data, painted.data)).toBeLessThan(3);
});

test('the built-in outlines are those of the font that they come from', async () => {
  const given = {
    columns: 12,
    characterPool: 'g@R&',
    characterDistribution: 'ROW',
    colorMode: 'ink',
  };
  const fontFile = join(root, 'fonts/DejaVuSansMono.ttf');
  const [outlined, drawn] = await Promise.all(
    [{}, { fontFile }].map((font) =>
      paint(flat(255), [letters({ ...given, fontWeight: 400, ...font })], { width: 900 }),
    ),
  );
  expect(difference(outlined.data, drawn.data)).toBeLessThan(4);
  expect(await write(flat(255), [letters({ ...given, fontFile })], 'svg')).toMatch(
    /@font-face.*<text/,
  );
});

test("the user's characters stay text, and wide ones take two columns", async () => {
  const steps = [letters({ characterPool: '<&\x1bЖ', characterDistribution: 'ROW', columns: 4 })];
  for (const format of ['svg', 'html'])
    expect(await write(flat(255), steps, format)).toMatch(/&lt;.*&amp;.*␛.*Ж/);
  expect(
    (await lines(flat(255), [letters({ characterPool: '漢' })], 'txt', { width: 10 }))[0],
  ).toBe('漢'.repeat(5));
});

test('the released renderer makes art of a picture that is thinner than a tile', async () => {
  const banner = await pictureOf(5000, 7, () => 200);
  const art = await pixelsIn(await renderLetters(banner, { columns: 80 }));
  expect([art.width, art.height, meanColor(art)[0] > 10]).toEqual([4960, 62, true]);
  expect((await pixelsIn(await renderLetters(await pictureOf(3, 60, () => 200)))).width).toBe(6);
});
