import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { adjust, halftone, letters, looks } from '../../src/art/index.js';
import { parseStep } from '../../src/cli/step-flag.js';
import { renderArt } from '../../src/node/art/render.js';
import { effectSchemas } from '../../src/schema/index.js';
import { limner, picturePath, scratchFolder } from '../support/node.js';
import { difference, meanColor } from '../support/pixels.js';
import { photo, pixelsIn } from './pictures.js';
import { readCells } from './terminal.js';

const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h1v1H0z" fill="red"/></svg>';

/** A folder that holds photo.jpg, and a way to run the command in it. */
function scene() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'photo.jpg'), photo());
  return {
    cwd,
    read: (name) => readFileSync(join(cwd, name)),
    run: (line, options) => limner(line.split(' '), { cwd, ...options }),
  };
}

test('with no more said, it writes vivid 1600 px wide', async () => {
  const { run, read } = scene();
  expect(await run('render photo.jpg -o art.png')).toMatchObject({
    code: 0,
    stderr: 'Wrote art.png\n',
  });
  expect(
    read('art.png').equals(await renderArt(photo(), { look: 'vivid', width: 1600, seed: 0 })),
  ).toBe(true);
});

test('steps on the command line give the pixels of the same steps in code', async () => {
  const { run, read } = scene();
  await run(
    'render photo.jpg -o a.png --width 300 --seed 7 --step adjust:aspect=4:3,grain=0.2 --step halftone:inks=cmyk',
  );
  const steps = [adjust({ aspect: 4 / 3, grain: 0.2 }), halftone({ inks: 'cmyk' })];
  expect(read('a.png').equals(await renderArt(photo(), { steps, width: 300, seed: 7 }))).toBe(true);
});

test.each([
  ['halftone', {}],
  ['halftone:columns=90,inks=CMYK', { columns: 90, inks: 'cmyk' }],
  ['halftone columns=90 max-coverage=.5', { columns: 90, maxCoverage: 0.5 }],
  ['halftone:inks=red,rgb(0, 0, 9),paper=#fff', { inks: ['red', 'rgb(0, 0, 9)'], paper: '#fff' }],
  ['halftone:{"inks":["red"]}', { inks: ['red'] }],
  ['letters:characterPool= .,:=#,columns=9', { characterPool: ' .,:=#', columns: 9 }],
  ['rolls:rolls=SepiaFilter,NoiseFilter', { rolls: ['SepiaFilter', 'NoiseFilter'] }],
  ['clouds:sky={"clouds":["red"]},count=1', { sky: { clouds: ['red'] }, count: 1 }],
])('--step %s', (text, options) => {
  expect(parseStep(text).options).toEqual(options);
});

test.each(['png', 'jpg', 'webp', 'avif', 'svg'])('%s holds the art', async (format) => {
  const { run, read } = scene();
  await run(
    `render photo.jpg -o a.${format} --width 480 --step letters:columns=24,cell-background=.4`,
  );
  const wanted = await renderArt(photo(), {
    steps: [letters({ columns: 24, cellBackground: 0.4 })],
    width: 480,
  });
  const metadata = await sharp(read(`a.${format}`)).metadata();
  expect(metadata).toMatchObject({
    width: 480,
    format: { jpg: 'jpeg', avif: 'heif' }[format] ?? format,
  });
  expect(
    difference((await pixelsIn(read(`a.${format}`))).data, (await pixelsIn(wanted)).data),
  ).toBeLessThan(6);
});

test('text goes to standard output, and its width is in columns', async () => {
  const { run } = scene();
  const widths = ({ stdout }) => [...new Set(readCells(stdout).map(({ length }) => length))];
  const [plain, wide, colored, piped] = await Promise.all([
    run('render photo.jpg'),
    run('render photo.jpg --format txt --width 150'),
    run('render photo.jpg --look blocks --format ans --width 120'),
    run('render - --look blocks', { input: photo(), env: { FORCE_COLOR: '3', COLUMNS: '50' } }),
  ]);
  expect([plain, wide, colored, piped].map(widths)).toEqual([[80], [150], [120], [50]]);
  expect([plain, wide, colored, piped].map(({ stdout }) => stdout.includes('\x1b[48;2;'))).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test('a folder holds pictures and SVGs, and a bad one does not stop the rest', async () => {
  const { cwd, run, read } = scene();
  writeFileSync(join(cwd, 'logo.svg'), SQUARE);
  copyFileSync(picturePath('forms/cut-short.jpg'), join(cwd, 'broken.jpg'));
  const { code, stderr } = await run('render . -o out/ --format webp --width 200 --look blocks');
  expect([code, readdirSync(join(cwd, 'out'))]).toEqual([1, ['logo.webp', 'photo.webp']]);
  expect(stderr).toMatch(/broken.jpg is damaged.*\nWrote 2 of 3/);
  expect(
    difference(meanColor(await pixelsIn(read('out/logo.webp')), 10, 10, 60, 60), [255, 0, 0, 255]),
  ).toBeLessThan(3);
});

test('clouds need no input', async () => {
  const { run, read } = scene();
  await run('render -o sky.png --step clouds:count=1 --width 160 --height 100');
  expect(await sharp(read('sky.png')).metadata()).toMatchObject({ width: 160, height: 100 });
});

test.each([
  ['render photo.jpg -o a.png --look newsprnt', /--look must be one of vivid, /],
  ['render photo.jpg -o a.png --step halfton', /did you mean halftone/],
  ['render photo.jpg -o a.png --step halftone:colums=9', /did you mean columns/],
  [
    'render photo.jpg -o a.png --step halftone:columns=six',
    /columns of --step halftone must be a number from 4 to 600, got "six"/,
  ],
  [
    'render photo.jpg photo.jpg -o out/ --step halftone:paper=\x1b[2J',
    /^[^\n]*paper must be a CSS colour, got "␛\[2J"\n$/,
  ],
  ['render photo.jpg -o a.png --step halftone --look vivid', /--look or --step, not both/],
  [
    'render photo.jpg -o a.txt --look newsprint',
    /cannot be written as txt; it has png, jpg, webp, avif, gif, mp4, webm, svg/,
  ],
  ['render photo.jpg --look newsprint', /add -o <file>/],
  ['render photo.jpg -o photo.jpg', /is an input, and is never overwritten/],
  ['render -o a.png', /name a picture/],
  ['looks photo.jpg -o photo.jpg', /is an input/],
])('%j is refused, and writes nothing', async (line, message) => {
  const { cwd, run, read } = scene();
  const { code, stderr } = await run(line);
  expect([code, stderr, readdirSync(cwd)]).toEqual([
    1,
    expect.stringMatching(message),
    ['photo.jpg'],
  ]);
  expect(read('photo.jpg').equals(photo())).toBe(true);
});

test('the looks and the effects are listed', async () => {
  const { run } = scene();
  const [list, json, effects] = await Promise.all(
    ['looks', 'looks --json', 'render --effects'].map((line) => run(line)),
  );
  expect(JSON.parse(json.stdout)).toEqual(
    Object.entries(looks).map(([name, look]) => ({ name, ...look })),
  );
  expect(list.stdout.match(/^\S+/gm)).toEqual(Object.keys(looks));
  expect(effects.stdout.match(/(?<=^ {2})\w+(?=:)/gm)).toEqual(Object.keys(effectSchemas));
});

test('a contact sheet holds each look over its name', async () => {
  const { run, read } = scene();
  await run('looks photo.jpg --width 1048');
  // Tiles are 200 px wide with gaps of 8, and newsprint is the third.
  const part = (top, height) =>
    sharp(read('looks.png')).extract({ left: 424, top, width: 200, height }).png().toBuffer();
  const wanted = await pixelsIn(await renderArt(photo(), { look: 'newsprint', width: 200 }));
  expect(difference((await pixelsIn(await part(8, 133))).data, wanted.data)).toBe(0);
  const label = await pixelsIn(await part(142, 16));
  expect(meanColor(label, 0, 0, 44, 16)[0]).toBeGreaterThan(
    meanColor(label, 100, 0, 44, 16)[0] + 15,
  );
});
